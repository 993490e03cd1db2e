package org.nanlcp.lp.ortools;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What OR-Tools' native code needs on Windows. */
final class WindowsLibraries {
    /** Windows does not look for a library beside the one that needs it, so each is loaded before its users. */
    static final List<String> IN_ORDER = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    /** OR-Tools' mutexes crash the process on a C++ runtime from before version 14.40. */
    private static final int MAJOR = 14;

    private static final int LEAST_MINOR = 40;

    /** Where a DLL says where its header is, and where that header has the linker's version. */
    private static final int HEADER_PLACE = 0x3c;

    private static final int LINKER_VERSION = 26;
    private static final int HEAD_BYTES = 4096;

    private WindowsLibraries() {}

    /** Windows takes the C++ runtime that lies beside java.exe, and not the system's, however new that is. */
    static void requireRuntime(Path javaHome) throws IOException {
        Path runtime = javaHome.resolve("bin/msvcp140.dll");
        if (!Files.isRegularFile(runtime)) {
            return;
        }
        try (InputStream in = Files.newInputStream(runtime)) {
            ByteBuffer head = ByteBuffer.wrap(in.readNBytes(HEAD_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            int version = head.getInt(HEADER_PLACE) + LINKER_VERSION;
            int minor = head.get(version + 1);
            if (head.get(version) == MAJOR && minor < LEAST_MINOR) {
                throw new UnsatisfiedLinkError(runtime + " is version " + MAJOR + "." + minor + ", and " + MAJOR + "."
                        + LEAST_MINOR + " is needed; update Java");
            }
        }
    }
}
