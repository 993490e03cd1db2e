package org.nanlcp.build;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The platforms for which OR-Tools has native code. */
enum Platform {
    LINUX_X86_64("linux-x86-64", "linux-x86-64", "start.sh", "start-nanlcp.sh"),
    LINUX_AARCH64("linux-aarch64", "linux-aarch64", "start.sh", "start-nanlcp.sh"),
    MACOS_X86_64("macos-x86-64", "darwin-x86-64", "start.sh", "Start nanlcp.command"),
    MACOS_AARCH64("macos-aarch64", "darwin-aarch64", "start.sh", "Start nanlcp.command"),
    WINDOWS_X86_64("windows-x86-64", "win32-x86-64", "start.bat", "Start nanlcp.bat");

    /** In the names of our archives. */
    final String label;

    /** In the name of OR-Tools' jar. */
    private final String nativeName;

    /** The script that a double-click runs: its source, and its name in the archive. */
    final String starterSource;

    final String starter;

    Platform(String label, String nativeName, String starterSource, String starter) {
        this.label = label;
        this.nativeName = nativeName;
        this.starterSource = starterSource;
        this.starter = starter;
    }

    /** From the names that a JDK's release file has. */
    static Optional<Platform> of(String system, String processor) {
        String label = (system.replaceFirst("Darwin|Mac.*", "macos") + "-"
                        + processor.replaceFirst("x86_64|amd64", "x86-64"))
                .toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(platform -> platform.label.equals(label))
                .findAny();
    }

    /** Whether a file of the installation is anything but another platform's native code. */
    boolean needs(String file) {
        return Stream.of(values())
                .noneMatch(other -> other != this && file.startsWith("lib/ortools-" + other.nativeName));
    }
}
