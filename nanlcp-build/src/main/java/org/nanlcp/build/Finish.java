package org.nanlcp.build;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Readies an installation for quick starts: it prelinks nanlcp's own jars, and tells the launcher which build it runs. */
public final class Finish {
    private static final String BUILD = "@build@";

    private Finish() {}

    /** The argument is the installation's folder. */
    public static void main(String[] args) throws IOException {
        Path home = Path.of(args[0]);
        CRC32 build = new CRC32();
        for (Path jar : filesOf(home.resolve("lib"))) {
            if (jar.getFileName().toString().startsWith("nanlcp-")) {
                prelink(jar);
                build.update(Files.readAllBytes(jar));
            }
        }
        // Java takes a jar of the same size and time for unchanged, and reproducible archives give all jars one time.
        Path launcher = home.resolve("bin/nanlcp");
        Files.writeString(launcher, Files.readString(launcher).replace(BUILD, Long.toHexString(build.getValue())));
    }

    private static List<Path> filesOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static void prelink(Path jar) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        ZipEntry first;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            first = zip.entries().nextElement();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (Map.Entry<String, byte[]> file : Prelinker.prelink(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(first.getTimeLocal());
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
    }
}
