package org.nanlcp.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.io.internal.write.LabelSheet;
import org.nanlcp.io.internal.write.WholeFile;

/** A file that answers will be written to. It is checked before the work begins, and appears whole or not at all. */
public final class OutputFile {
    private final WholeFile file;
    private final Content content;
    private final boolean csv;
    private final boolean keepsOld;

    private interface Content {
        void write(List<Answer> answers, OutputStream out) throws IOException;
    }

    private OutputFile(WholeFile file, Content content, boolean csv, boolean keepsOld) {
        this.file = file;
        this.content = content;
        this.csv = csv;
        this.keepsOld = keepsOld;
    }

    /**
     * Takes the format from the extension, and checks that the file can be written.
     *
     * @param inputs files that must not be overwritten
     * @throws InvalidInputException if it cannot be written, or is one of the inputs
     */
    public static OutputFile prepare(Path file, List<Path> inputs) {
        return check(file, inputs, false, extension -> Format.named(extension)::write);
    }

    /**
     * The same, for any format that a solver knows, those of plugins too.
     *
     * @param writers finds the format of an extension, as {@code Nanlcp.writer} does
     */
    public static OutputFile prepare(Path file, List<Path> inputs, Function<String, ResultWriter> writers) {
        return check(file, inputs, false, extension -> writers.apply(extension)::write);
    }

    /**
     * A page of labels for one plan: one for each piece and offcut, in cutting order.
     *
     * @param sheet {@code a4-14}, {@code a4-21}, {@code a4-24}, {@code letter-10} or {@code letter-30}; if null,
     *     {@code letter-30} for an order in inches or feet, and else {@code a4-21}
     */
    public static OutputFile labels(Path file, List<Path> inputs, @Nullable String sheet) {
        Optional.ofNullable(sheet).ifPresent(LabelSheet::named);
        return check(file, inputs, false, extension -> {
            require(extension.matches("(?i)html?"), "labels are written as a .html file");
            return (answers, out) -> only(answers).writeLabels(sheet, out);
        });
    }

    /**
     * The rack after one plan is cut, as {@link ReadOptions#remnants} reads it. The answer must have been given its
     * {@link Answer#as reading}. A file that is there already is kept beside the new one, as {@code NAME.bak}.
     *
     * @param inputs files that must not be overwritten; the rack that was read need not be among them
     */
    public static OutputFile rack(Path file, List<Path> inputs) {
        return check(file, inputs, true, extension -> {
            require(extension.matches("(?i)csv|txt|xlsx"), "a rack is written as a .csv, .txt or .xlsx file");
            return (answers, out) ->
                    only(answers).writeRack(extension.equalsIgnoreCase("xlsx") ? Format.XLSX : Format.CSV, out);
        });
    }

    /** Writes beside the file, then renames. */
    public void write(List<Answer> answers) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.write(answers, bytes);
        String text = csv ? bytes.toString(StandardCharsets.UTF_8) : "";
        // Excel reads CSV as UTF-8 only after a byte-order mark.
        file.write(
                csv && text.length() < bytes.size()
                        ? ByteBuffer.allocate(bytes.size() + 3)
                                .put("\uFEFF".getBytes(StandardCharsets.UTF_8))
                                .put(bytes.toByteArray())
                                .array()
                        : bytes.toByteArray(),
                keepsOld);
    }

    private static OutputFile check(Path file, List<Path> inputs, boolean keepsOld, Function<String, Content> formats) {
        try {
            String extension = String.valueOf(file.getFileName()).replaceFirst("^.*\\.", "");
            Content content = formats.apply(extension);
            return new OutputFile(WholeFile.check(file, inputs), content, extension.equalsIgnoreCase("csv"), keepsOld);
        } catch (InvalidInputException e) {
            throw e.at("output " + file);
        }
    }

    private static Answer only(List<Answer> answers) {
        require(answers.size() == 1, Answer.ONE_PLAN);
        return answers.get(0);
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new InvalidInputException(problem);
        }
    }
}
