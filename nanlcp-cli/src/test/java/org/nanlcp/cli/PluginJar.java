package org.nanlcp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.nanlcp.api.spi.Plugin;

/** Compiles sources into a plugin's jar. */
final class PluginJar {
    private PluginJar() {}

    /** The first source is the plugin. Each names its package and its class in its first line. */
    static Path build(Path jar, Class<? extends Plugin> kind, String... sources) throws IOException {
        Path work = Files.createTempDirectory(jar.getParent(), "plugin");
        Path classes = work.resolve("classes");
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path")));
        List<String> names = new ArrayList<>();
        for (String source : sources) {
            names.add(source.replaceFirst("(?s)package ([\\w.]+);.*? class (\\w+).*", "$1.$2"));
            arguments.add(Files.writeString(
                            work.resolve(names.get(names.size() - 1).replaceFirst(".*\\.", "") + ".java"), source)
                    .toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(kind.getName()), names.get(0));
        assertEquals(
                0,
                java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }
}
