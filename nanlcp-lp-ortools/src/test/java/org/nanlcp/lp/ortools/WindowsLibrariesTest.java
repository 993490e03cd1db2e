package org.nanlcp.lp.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsLibrariesTest {
    @Test
    void theListHasEveryLibraryOfThisVersionOfOrTools() throws IOException {
        JarURLConnection jar = (JarURLConnection) ClassLoader.getSystemResource("ortools-win32-x86-64/jniortools.dll")
                .openConnection();
        assertThat(jar.getJarFile().stream()
                        .map(entry -> entry.getName())
                        .filter(name -> name.endsWith(".dll") && !name.contains("jniortools"))
                        .map(name -> name.replaceFirst(".*/(.*)\\.dll", "$1")))
                .containsExactlyInAnyOrderElementsOf(WindowsLibraries.IN_ORDER);
    }

    @Test
    void anOldCppRuntimeIsRefusedBeforeItCanCrash(@TempDir Path java) throws IOException {
        assertDoesNotThrow(() -> WindowsLibraries.requireRuntime(java));
        Path dll = Files.createDirectory(java.resolve("bin")).resolve("msvcp140.dll");
        byte[] head = new byte[512];
        head[0x3d] = 1;
        head[256 + 26] = 14;
        head[256 + 27] = 40;
        Files.write(dll, head);
        assertDoesNotThrow(() -> WindowsLibraries.requireRuntime(java));
        head[256 + 27] = 29;
        Files.write(dll, head);
        assertThatThrownBy(() -> WindowsLibraries.requireRuntime(java)).hasMessageContaining("is version 14.29");
    }
}
