package org.nanlcp.lp.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
    @Test
    void unpacksOnceAndMendsADamagedFile(@TempDir Path folder) throws IOException {
        Path archive = folder.resolve("native.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(archive))) {
            for (String name : List.of("mine/liba.so", "mine/libb.so", "other/libc.so")) {
                out.putNextEntry(new JarEntry(name));
                out.write(name.getBytes(StandardCharsets.UTF_8));
            }
        }
        Path cache = folder.resolve("cache");
        try (JarFile jar = new JarFile(archive.toFile())) {
            NativeCache.update(jar, "mine/", cache);
            Path witness = Files.createLink(folder.resolve("witness"), cache.resolve("libb.so"));
            for (String damage : List.of("", "MINE/LIBA.SO")) {
                Files.writeString(cache.resolve("liba.so"), damage);
                NativeCache.update(jar, "mine/", cache);
                assertThat(cache.resolve("liba.so")).hasContent("mine/liba.so");
            }
            assertTrue(Files.isSameFile(witness, cache.resolve("libb.so")));
            assertThat(cache.toFile().list()).containsExactlyInAnyOrder("liba.so", "libb.so");
        }
    }
}
