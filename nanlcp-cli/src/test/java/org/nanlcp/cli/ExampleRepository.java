package org.nanlcp.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Maven repository of this build's jars, so that the examples build against them and the user's own stays untouched. */
final class ExampleRepository {
    private static final String SETTINGS = """
            <settings>
              <localRepository>%s</localRepository>
              <profiles>
                <profile>
                  <id>cache</id>
                  <repositories><repository>%2$s</repository></repositories>
                  <pluginRepositories><pluginRepository>%2$s</pluginRepository></pluginRepositories>
                </profile>
              </profiles>
              <activeProfiles><activeProfile>cache</activeProfile></activeProfiles>
            </settings>
            """;

    private ExampleRepository() {}

    /** Fills the folder, and returns a settings file that takes everything else from the user's repository first. */
    static Path create(Path folder, String version) throws IOException {
        install(Path.of("../pom.xml"), folder, "nanlcp-parent", version, ".pom");
        for (File module : new File("..").listFiles((parent, name) -> name.startsWith("nanlcp-"))) {
            install(module.toPath().resolve("pom.xml"), folder, module.getName(), version, ".pom");
            if (!module.getName().equals("nanlcp-bom")) {
                install(
                        module.toPath().resolve("target/" + module.getName() + "-" + version + ".jar"),
                        folder,
                        module.getName(),
                        version,
                        ".jar");
            }
        }
        String cache = "<id>cache</id><url>"
                + Path.of(System.getProperty("maven.repository")).toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
        return Files.writeString(folder.resolve("settings.xml"), SETTINGS.formatted(folder, cache));
    }

    private static void install(Path file, Path folder, String artifact, String version, String extension)
            throws IOException {
        Files.copy(
                file,
                Files.createDirectories(folder.resolve("org/nanlcp/" + artifact + "/" + version))
                        .resolve(artifact + "-" + version + extension));
    }
}
