package org.nanlcp.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.ResultWriter;

/** A file that answers will be written to. It is checked before the work begins, and appears whole or not at all. */
public final class OutputFile {
    private final Path target;
    private final Content content;
    private final boolean csv;

    private interface Content {
        void write(List<Answer> answers, OutputStream out) throws IOException;
    }

    private OutputFile(Path target, Content content, boolean csv) {
        this.target = target;
        this.content = content;
        this.csv = csv;
    }

    /**
     * Takes the format from the extension, and checks that the file can be written.
     *
     * @param inputs files that must not be overwritten
     * @throws InvalidInputException if it cannot be written, or is one of the inputs
     */
    public static OutputFile prepare(Path file, List<Path> inputs) {
        return check(file, inputs, extension -> Format.named(extension)::write);
    }

    /**
     * The same, for any format that a solver knows, those of plugins too.
     *
     * @param writers finds the format of an extension, as {@code Nanlcp.writer} does
     */
    public static OutputFile prepare(Path file, List<Path> inputs, Function<String, ResultWriter> writers) {
        return check(file, inputs, extension -> writers.apply(extension)::write);
    }

    private static OutputFile check(Path file, List<Path> inputs, Function<String, Content> formats) {
        try {
            String extension = String.valueOf(file.getFileName()).replaceFirst("^.*\\.", "");
            Content content = formats.apply(extension);
            boolean exists = Files.exists(file);
            for (Path input : inputs) {
                if (exists && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new InvalidInputException("it is an input, and is not overwritten; choose another name");
                }
            }
            if (exists && (!Files.isRegularFile(file) || !Files.isWritable(file))) {
                throw new InvalidInputException("it cannot be written: it is read-only, or not a plain file");
            }
            OutputFile output = new OutputFile(
                    exists ? file.toRealPath() : file.toAbsolutePath(), content, extension.equalsIgnoreCase("csv"));
            Files.delete(Files.createFile(output.staging()));
            return output;
        } catch (InvalidInputException e) {
            throw e.at("output " + file);
        } catch (IOException e) {
            throw new InvalidInputException("output " + file + ": it cannot be written: "
                    + (e instanceof NoSuchFileException
                            ? "its folder does not exist"
                            : e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    /** Writes beside the file, then renames. */
    public void write(List<Answer> answers) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.write(answers, bytes);
        Path staging = staging();
        try {
            try (OutputStream out = Files.newOutputStream(staging, StandardOpenOption.CREATE_NEW)) {
                // Excel reads CSV as UTF-8 only after a byte-order mark.
                if (csv && bytes.toString(StandardCharsets.UTF_8).length() < bytes.size()) {
                    out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
                }
                bytes.writeTo(out);
            }
            Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(staging);
        }
    }

    private Path staging() {
        return target.resolveSibling(".nanlcp-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    }
}
