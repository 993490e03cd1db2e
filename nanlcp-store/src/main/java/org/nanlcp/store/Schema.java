package org.nanlcp.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The tables, as the steps that lead to them. A store's version is the number of steps that it has taken.
 *
 * @param steps SQL scripts
 */
record Schema(List<String> steps) {
    /** "nlcp", which marks the file as ours. */
    private static final int APPLICATION = 0x6e6c6370;

    private static final String MAGIC = "SQLite format 3\0";
    private static final int HEADER_BYTES = 100;
    private static final int VERSION_AT = 60;
    private static final int APPLICATION_AT = 68;

    /** The resources {@code schema-1.sql}, {@code schema-2.sql} and so on. */
    static Schema current() {
        List<String> steps = new ArrayList<>();
        while (true) {
            try (InputStream script = Schema.class.getResourceAsStream("schema-" + (steps.size() + 1) + ".sql")) {
                if (script == null) {
                    return new Schema(List.copyOf(steps));
                }
                steps.add(new String(script.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Refuses a file that is no store, or a newer one. It only reads the first bytes, so such a file stays untouched. */
    void checkHeader(Path file) throws IOException {
        byte[] header;
        try (InputStream in = Files.newInputStream(file)) {
            header = in.readNBytes(HEADER_BYTES);
        }
        // A crash during the very first change leaves any bytes, and a journal by which SQLite takes them back.
        if (header.length == 0 || Files.exists(file.resolveSibling(file.getFileName() + "-journal"))) {
            return;
        }
        ByteBuffer fields = ByteBuffer.wrap(Arrays.copyOf(header, HEADER_BYTES));
        if (!new String(header, StandardCharsets.ISO_8859_1).startsWith(MAGIC)
                || fields.getInt(APPLICATION_AT) != APPLICATION) {
            throw new StoreException(
                    StoreException.Kind.FILE, file + " is no store of nanlcp, or is damaged; it is left as it is");
        }
        checkVersion(fields.getInt(VERSION_AT), file);
    }

    /** The steps that a store has yet to take. */
    int missing(Sql sql, Path file) {
        long version = sql.number("PRAGMA user_version");
        checkVersion(version, file);
        return steps.size() - (int) version;
    }

    /** Takes them, within the caller's transaction. */
    void migrate(Sql sql, Path file) {
        List<String> missing = steps.subList(steps.size() - missing(sql, file), steps.size());
        missing.forEach(sql::script);
        if (!missing.isEmpty()) {
            sql.script("PRAGMA application_id = " + APPLICATION + "; PRAGMA user_version = " + steps.size());
        }
    }

    private void checkVersion(long version, Path file) {
        if (version > steps.size()) {
            throw new StoreException(
                    StoreException.Kind.FILE,
                    file + " is a store of version " + version + ", but this nanlcp knows version " + steps.size()
                            + "; upgrade it. The file is left as it is");
        }
    }
}
