package org.nanlcp.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.job.Remnant;
import org.nanlcp.io.internal.source.Source;
import org.nanlcp.io.internal.view.RackView;
import org.nanlcp.io.internal.write.CsvWriter;
import org.nanlcp.io.internal.write.WholeFile;
import org.nanlcp.io.internal.write.XlsxWriter;

/** The file that a plan's rack goes to. It is replaced only if this writer has taken account of all that it holds. */
final class RackFile {
    private final Path name;
    private final WholeFile file;
    private final String extension;

    /** What the file held when this writer was made, or last wrote; null if there was none. */
    private byte @Nullable [] seen;

    RackFile(Path name, WholeFile file, String extension) {
        this.name = name;
        this.file = file;
        this.extension = extension;
        seen = file.read();
    }

    void book(Answer answer, Consumer<String> notes) throws IOException {
        Reading reading = answer.reading;
        Source read = reading == null ? null : reading.loaded.rack().orElse(null);
        file.locked(() -> {
            if (reading == null || read == null || !read.isFrom(file.target())) {
                replace(seen, answer, answer.outcome.rack());
                return;
            }
            byte[] now = file.read();
            if (Arrays.equals(now, read.bytes) || (now != null && Arrays.equals(now, reading.bookedRack))) {
                // A further plan of one reading takes the place of the one before.
                reading.bookedRack = replace(now, answer, answer.outcome.rack());
            } else if (now == null || reading.bookedRack != null) {
                throw changed("");
            } else {
                replace(
                        now,
                        answer,
                        reading.loaded
                                .rowsOf(read.holding(now))
                                .orElseThrow(() -> changed(", and may not read as it did")));
                // That rack holds another writer's change, so nothing may take its place, nor be booked a second time.
                reading.bookedRack = read.bytes;
                notes.accept(name + " changed during the solve; the plan is booked on the newer rack");
            }
        });
    }

    /** Books the plan on these rows, and returns the file's new bytes. */
    private byte[] replace(byte @Nullable [] old, Answer answer, List<Remnant> rows) throws IOException {
        RackView rack = new RackView(answer.onePlan(), rows);
        if (rack.lacksRemnants) {
            throw changed(", and lacks a remnant that the plan takes");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(rack, extension.equalsIgnoreCase("xlsx"), out);
        byte[] bytes = OutputFile.marked(out, extension);
        if (!file.replace(old, bytes)) {
            throw changed("");
        }
        seen = bytes;
        return bytes;
    }

    static void write(RackView rack, boolean workbook, OutputStream out) throws IOException {
        if (workbook) {
            XlsxWriter.write(rack.table(), out);
        } else {
            out.write(CsvWriter.render(rack.table(), rack.notation.hasDecimalComma())
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    private InvalidInputException changed(String how) {
        return new InvalidInputException(name + " changed during the solve" + how + "; solve again before you cut");
    }
}
