package org.nanlcp.build;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdkTest {
    private static final String OURS = Runtime.version().feature() + ".0.1";

    @TempDir
    Path home;

    private Path jdk(String version, String system, String processor) throws IOException {
        Files.writeString(
                home.resolve("release"),
                "JAVA_VERSION=\"%s\"\r\nOS_NAME=\"%s\"\r\nOS_ARCH=\"%s\"\r\n".formatted(version, system, processor));
        return home;
    }

    @ParameterizedTest
    @CsvSource({
        "Windows, x86_64, windows-x86-64",
        "Windows, amd64, windows-x86-64",
        "Darwin, aarch64, macos-aarch64",
        "Linux, aarch64, linux-aarch64"
    })
    void itsReleaseFileNamesItsPlatform(String system, String processor, String platform) throws Exception {
        assertEquals(platform, Jdk.at(jdk(OURS, system, processor)).platform().label);
    }

    @Test
    void oneThatCannotBeLinkedIsRefusedWithTheReason() {
        assertThatThrownBy(() -> Jdk.at(home)).hasMessageContaining("is no JDK");
        assertThatThrownBy(() -> Jdk.at(jdk("11.0.2", "Linux", "x86_64"))).hasMessageContaining("it is Java 11.0.2");
        assertThatThrownBy(() -> Jdk.at(jdk(OURS, "Windows", "aarch64"))).hasMessageContaining("Windows aarch64");
        assertThatThrownBy(() -> Jdk.at(jdk(OURS, "Windows", "amd64")).link(home.resolve("out")))
                .hasMessageContaining("jmods");
    }
}
