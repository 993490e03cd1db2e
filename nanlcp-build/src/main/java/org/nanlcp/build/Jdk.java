package org.nanlcp.build;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.spi.ToolProvider;

/** A JDK of any platform, from which this one's jlink makes a runtime. */
record Jdk(Path home, Platform platform) {
    /** All of Java SE, since a plugin may use any of it. The reader needs the code pages and the names of months. */
    private static final String MODULES = "java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.unsupported,jdk.zipfs";

    /** Why a JDK gives no runtime. */
    static final class Unusable extends Exception {
        Unusable(Path home, String why) {
            super("no runtime can be made from " + home + ": " + why);
        }
    }

    static Jdk at(Path home) throws IOException, Unusable {
        if (!Files.isRegularFile(home.resolve("release"))) {
            throw new Unusable(home, "it is no JDK; name the folder that holds \"release\" and \"jmods\"");
        }
        Properties release = new Properties();
        try (Reader text = Files.newBufferedReader(home.resolve("release"))) {
            release.load(text);
        }
        String version = value(release, "JAVA_VERSION");
        if (!version.matches(Runtime.version().feature() + "(\\D.*)?")) {
            throw new Unusable(home, "it is Java " + version + ", and the build runs on " + Runtime.version());
        }
        String system = value(release, "OS_NAME");
        String processor = value(release, "OS_ARCH");
        return new Jdk(
                home,
                Platform.of(system, processor)
                        .orElseThrow(
                                () -> new Unusable(home, "there are no archives for " + system + " " + processor)));
    }

    private static String value(Properties release, String key) {
        return release.getProperty(key, "").replace("\"", "");
    }

    /** Makes the runtime in a folder that is not there yet. It is not compressed, which would slow every start. */
    void link(Path runtime) throws Unusable {
        List<String> arguments = new ArrayList<>(List.of("--add-modules", MODULES, "--output", runtime.toString()));
        arguments.addAll(List.of("--no-header-files", "--no-man-pages", "--strip-java-debug-attributes"));
        // From Java 24 on, a JDK may have no jmods and link from itself.
        if (Files.isDirectory(home.resolve("jmods"))) {
            arguments.addAll(List.of("--module-path", home.resolve("jmods").toString()));
        } else if (!home.equals(Path.of(System.getProperty("java.home")))) {
            throw new Unusable(home, "it has no folder \"jmods\"");
        }
        ToolProvider jlink = ToolProvider.findFirst("jlink").orElseThrow(() -> new Unusable(home, "jlink is missing"));
        StringWriter said = new StringWriter();
        if (jlink.run(new PrintWriter(said), new PrintWriter(said), arguments.toArray(String[]::new)) != 0) {
            throw new Unusable(home, said.toString().strip());
        }
    }
}
