package org.nanlcp.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class PrelinkerTest {
    private static final String PACKAGE = "org/nanlcp/build/";

    private static Map<String, byte[]> prelinked() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (DirectoryStream<Path> classes =
                Files.newDirectoryStream(Path.of("target/test-classes", PACKAGE), "Samples*")) {
            for (Path file : classes) {
                files.put(PACKAGE + file.getFileName(), Files.readAllBytes(file));
            }
        }
        return Prelinker.prelink(files);
    }

    @Test
    void theCodeGivesWhatJavaItselfGives(@TempDir Path folder) throws Exception {
        Files.createDirectories(folder.resolve(PACKAGE));
        for (Map.Entry<String, byte[]> file : prelinked().entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Object samples =
                    loader.loadClass(Samples.class.getName()).getConstructor().newInstance();
            assertThat(((Supplier<?>) samples).get()).isEqualTo(new Samples().get());
        }
    }

    @Test
    void onlyASerializableLambdaAndToStringAreLeftToJava() throws IOException {
        List<String> left = new ArrayList<>();
        for (byte[] bytes : prelinked().values()) {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, 0);
            type.methods.forEach(method -> method.instructions.forEach(instruction -> {
                if (instruction instanceof InvokeDynamicInsnNode site) {
                    left.add(site.bsm.getName() + " " + site.name);
                }
            }));
        }
        assertThat(left).containsOnly("altMetafactory get", "bootstrap toString");
    }
}
