package org.nanlcp.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.job.Inventory;
import org.nanlcp.io.internal.source.Source;
import org.nanlcp.io.internal.write.WholeFile;

/** The file that a plan is booked in. It is replaced only if this writer has taken account of all that it holds. */
final class RackFile {
    private final Path name;
    private final WholeFile file;
    private final String extension;
    private final Bookkeeping.Kind kind;

    /** What the file held when this writer was made, or last wrote; null if there was none. */
    private byte @Nullable [] seen;

    RackFile(Path name, WholeFile file, String extension, Bookkeeping.Kind kind) {
        this.name = name;
        this.file = file;
        this.extension = extension;
        this.kind = kind;
        seen = file.read();
    }

    /** Returns whether the file changed. */
    boolean book(Answer answer, Consumer<String> notes) throws IOException {
        Bookkeeping books = new Bookkeeping(answer, kind);

        boolean[] changed = {false};
        file.locked(() ->
                changed[0] = books.isOf(file.target()) ? inPlace(books, answer.reading, notes) : copy(books, notes));
        if (changed[0]) {
            books.remarks(name.toString(), books.isOf(file.target())).forEach(notes);
        }
        return changed[0];
    }

    private boolean copy(Bookkeeping books, Consumer<String> notes) throws IOException {
        Inventory read = books.asRead();
        Optional<Inventory> after = booked(books, read);
        if (after.isEmpty()) {
            notes.accept("the plan is already booked on the file that was read, so " + name + " is a copy of that");
        }
        replace(seen, books, after.orElse(read));
        return true;
    }

    private boolean inPlace(Bookkeeping books, @Nullable Reading reading, Consumer<String> notes) throws IOException {
        byte[] now = file.read();
        if (now == null) {
            throw changed("");
        }
        // A further plan of one reading takes the place of the one before, unless another writer has come since.
        byte[] earlier = reading == null || kind != Bookkeeping.Kind.RACK ? null : reading.bookedRack;
        boolean asRead = Arrays.equals(now, books.bytes());
        Inventory current =
                asRead ? books.asRead() : books.again(now).orElseThrow(() -> changed(", and may not read as it did"));
        if (books.isBookedOn(current) && booked(books, current).isEmpty()) {
            notes.accept("the plan is already booked on " + name
                    + (books.isOutdatedOn(current) ? ", in a later version" : "") + "; nothing is changed");
            return false;
        }
        boolean replaces = !asRead && Arrays.equals(now, earlier);
        if (!asRead && !replaces && earlier != null) {
            throw changed("");
        }
        byte[] written = replace(
                now, books, booked(books, replaces ? books.asRead() : current).orElseThrow());
        if (reading != null && kind == Bookkeeping.Kind.RACK) {
            reading.bookedRack = asRead || replaces ? written : books.bytes();
        }
        if (!asRead && !replaces) {
            notes.accept(name + " changed since it was read; the plan is booked on the newer "
                    + (kind == Bookkeeping.Kind.RACK ? "rack" : "list"));
        }
        return true;
    }

    private Optional<Inventory> booked(Bookkeeping books, Inventory before) {
        try {
            return books.book(before);
        } catch (InvalidInputException e) {
            throw e.at("the plan cannot be booked on " + books.nameOr(name.toString()));
        }
    }

    /** Returns the file's new bytes. */
    private byte[] replace(byte @Nullable [] old, Bookkeeping books, Inventory after) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        books.write(after, extension.equalsIgnoreCase("xlsx"), out);
        byte[] bytes = OutputFile.marked(out, extension);
        books.requireReadable(after, Source.of(name.toString(), new ByteArrayInputStream(bytes)));
        if (!file.replace(old, bytes)) {
            throw changed("");
        }
        seen = bytes;
        return bytes;
    }

    private InvalidInputException changed(String how) {
        return new InvalidInputException(
                name + " changed since it was read" + how + "; book the plan file on it as it is now, or solve again");
    }
}
