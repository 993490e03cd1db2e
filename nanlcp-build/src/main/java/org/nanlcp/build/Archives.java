package org.nanlcp.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.file.StandardDeleteOption;

/** Packs the installation with the manual: for all platforms, for each one, and with a Java runtime for each JDK at hand. */
public final class Archives {
    /** What must be executable: launchers, starters, and the runtime's programs. */
    private static final String PROGRAM = "bin/nanlcp|[^/]*\\.(sh|command)|runtime/(bin/.*|lib/jspawnhelper|lib/jexec)";

    private static final int PROGRAM_MODE = 0b111_101_101;

    private final Path module;
    private final String name;
    private final LocalDateTime time;

    /** Each file by its name in an archive. */
    private final SortedMap<String, Path> common = new TreeMap<>();

    private Archives(Path module, String version, Instant time) throws IOException {
        this.module = module;
        name = "nanlcp-" + version;
        this.time = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
        add(common, "", module.resolve("target/nanlcp"));
        common.keySet().removeIf(file -> file.matches("plugins/(?!README).*"));
        add(common, "completion/nanlcp.bash", module.resolve("target/nanlcp.bash"));
        for (String part : new String[] {"LICENSE", "NOTICE", "docs", "examples"}) {
            add(common, part, module.resolveSibling(part));
        }
        common.keySet().removeIf(file -> file.matches("examples/.*/target/.*"));
    }

    /** The arguments are the command's module, its version, the time for all files, and perhaps another JDK. */
    public static void main(String[] args) throws IOException {
        Archives archives = new Archives(Path.of(args[0]), args[1], Instant.parse(args[2]));
        archives.write("", archives.common);
        for (Platform platform : Platform.values()) {
            archives.write("-" + platform.label, archives.filesFor(platform));
        }
        try {
            archives.writeWithJava(Jdk.at(Path.of(System.getProperty("java.home"))));
        } catch (Jdk.Unusable e) {
            System.err.println("warning: " + e.getMessage());
        }
        try {
            if (args.length > 3 && !args[3].isBlank()) {
                archives.writeWithJava(Jdk.at(Path.of(args[3])));
            }
        } catch (Jdk.Unusable e) {
            System.err.println("error: " + e.getMessage());
            System.exit(1);
        }
    }

    private SortedMap<String, Path> filesFor(Platform platform) {
        SortedMap<String, Path> files = new TreeMap<>(common);
        files.keySet().removeIf(file -> !platform.needs(file));
        return files;
    }

    private void writeWithJava(Jdk jdk) throws IOException, Jdk.Unusable {
        Platform platform = jdk.platform();
        Path runtime = module.resolve("target/runtime");
        if (Files.exists(runtime)) {
            PathUtils.deleteDirectory(runtime, StandardDeleteOption.OVERRIDE_READ_ONLY);
        }
        jdk.link(runtime);
        SortedMap<String, Path> files = filesFor(platform);
        add(files, "runtime", runtime);
        add(files, platform.starter, module.resolve("src/main/starters").resolve(platform.starterSource));
        files.remove(platform == Platform.WINDOWS_X86_64 ? "bin/nanlcp" : "bin/nanlcp.bat");
        write("-" + platform.label + "-with-java", files);
    }

    /** Adds a file, or all that a folder holds. A link counts as the file that it points to. */
    private static void add(SortedMap<String, Path> files, String name, Path source) throws IOException {
        try (Stream<Path> all = Files.walk(source)) {
            all.filter(Files::isRegularFile).forEach(file -> {
                Path inside = Path.of(name).resolve(source.relativize(file));
                files.put(inside.toString().replace('\\', '/'), file);
            });
        }
    }

    private void write(String suffix, SortedMap<String, Path> files) throws IOException {
        try (ZipArchiveOutputStream zip =
                new ZipArchiveOutputStream(module.resolve("target/" + name + suffix + ".zip"))) {
            for (var file : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(name + "/" + file.getKey());
                entry.setTime(time.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
                entry.setMethod(file.getKey().endsWith(".jar") ? ZipArchiveEntry.STORED : ZipArchiveEntry.DEFLATED);
                entry.setUnixMode(UnixStat.FILE_FLAG
                        | (file.getKey().matches(PROGRAM) ? PROGRAM_MODE : UnixStat.DEFAULT_FILE_PERM));
                zip.putArchiveEntry(entry);
                Files.copy(file.getValue(), zip);
                zip.closeArchiveEntry();
            }
        }
    }
}
