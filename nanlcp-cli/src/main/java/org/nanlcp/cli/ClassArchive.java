package org.nanlcp.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * The archive of parsed classes with which the launcher for Linux and macOS starts Java, and which more than halves the time of a small
 * solve. Java ignores an archive of another JVM or of other jars, and this class then makes a new one. A stamp beside it
 * names what it was made for, so a JVM that can make none tries only once a day.
 */
final class ClassArchive {
    private static final int SECONDS_FOR_A_STEP = 60;

    private final Path file;
    private final Path folder;
    private final Path stamp;
    private final String classPath = System.getProperty("java.class.path");
    private final Path javaHome = Path.of(System.getProperty("java.home"));

    private ClassArchive(Path file) {
        this.file = file;
        folder = Objects.requireNonNull(file.getParent());
        stamp = file.resolveSibling(file.getFileName() + ".stamp");
    }

    /** Makes the archive that the launcher named, unless it is up to date. Without one, starts are only slower. */
    static void update(Console console) {
        String name = System.getProperty("nanlcp.classes", "");
        try {
            if (Path.of(name).isAbsolute()) {
                new ClassArchive(Path.of(name)).makeIfStale(console);
            }
        } catch (IOException | InvalidPathException e) {
            // The cache cannot be written.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void makeIfStale(Console console) throws IOException, InterruptedException {
        if (Files.isRegularFile(stamp) && Arrays.equals(Files.readAllBytes(stamp), identity())) {
            return;
        }
        Path work = Files.createTempDirectory(Files.createDirectories(folder), "making");
        try {
            console.status(console.showsProgress ? "Getting ready; this is done only once." : "");
            // Each installation has its own folder, and this removes the archives of its earlier builds.
            delete(folder, "*.jsa*");
            make(work);
            if (!console.isInterrupted()) {
                Files.write(stamp, identity());
            }
        } finally {
            console.status("");
            delete(work, "*");
            Files.delete(work);
        }
    }

    /** The JVM, and the size and time of each file that matters. */
    private byte[] identity() {
        List<String> files = new ArrayList<>(List.of(classPath.split(File.pathSeparator, -1)));
        files.add(javaHome.resolve("lib/modules").toString());
        files.add(file.toString());
        StringBuilder text = new StringBuilder(System.getProperty("java.vm.version"));
        if (!Files.exists(file)) {
            text.append(" failed on day ").append(TimeUnit.MILLISECONDS.toDays(System.currentTimeMillis()));
        }
        for (String name : files) {
            File one = new File(name);
            text.append('\n')
                    .append(name)
                    .append(' ')
                    .append(one.length())
                    .append(' ')
                    .append(one.lastModified());
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** One JVM lists the classes, and a second parses them. */
    private void make(Path work) throws IOException, InterruptedException {
        if (java(work, "-XX:DumpLoadedClassList=classes " + Training.class.getName())
                && java(work, "-Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=new.jsa")) {
            Path made = work.resolve("new.jsa");
            // A loss of power must not leave half an archive under a valid stamp.
            made.toFile().setWritable(true);
            try (FileChannel channel = FileChannel.open(made, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(made, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Runs this Java with none of the user's options, and returns whether it succeeded. */
    private boolean java(Path work, String arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(javaHome.resolve("bin/java").toString(), "-cp", classPath)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.command()
                .addAll(List.of(
                        ("-XX:+UseSerialGC -XX:-UsePerfData -XX:TieredStopAtLevel=1 " + arguments).split(" ", -1)));
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            return process.waitFor(SECONDS_FOR_A_STEP, TimeUnit.SECONDS) && process.exitValue() == 0;
        } finally {
            process.destroyForcibly();
        }
    }

    private static void delete(Path folder, String glob) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            files.forEach(file -> file.toFile().delete());
        }
    }
}
