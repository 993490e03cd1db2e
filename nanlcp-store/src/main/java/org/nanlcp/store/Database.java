package org.nanlcp.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * The store's file, and the transactions on it. Once {@link #write} has returned, its change is on the disk; if it throws,
 * nothing has changed. The file is made by the first change, and until then the store is an empty one in memory.
 */
final class Database implements AutoCloseable {
    static final String FILE_NAME = "nanlcp.db";

    /** How long to wait for another program that has the file, such as a backup. */
    private static final int BUSY_MILLIS = 10_000;

    /** Null if nothing is kept. */
    final @Nullable Path file;

    private final Schema schema;
    /** It is fair, so that no busy client starves another. */
    private final Lock turn = new ReentrantLock(true);

    private @Nullable Connection onDisk;
    private @Nullable Connection blank;
    private boolean writable;

    /** It opens nothing yet, but refuses a file that it must not touch. */
    Database(@Nullable Path folder, Schema schema) {
        this.schema = schema;
        file = folder == null ? null : folder.toAbsolutePath().normalize().resolve(FILE_NAME);
        if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new StoreException(StoreException.Kind.FILE, folder + " is a file; name a folder for the store");
        }
        checkHeader();
    }

    boolean exists() {
        return file != null && Files.exists(file);
    }

    <T> T read(Function<Sql, T> work) {
        return inTurn(() -> transact(exists() ? opened() : empty(), "BEGIN", work));
    }

    <T> T write(Function<Sql, T> work) {
        if (file == null) {
            throw StoreException.conflict(
                    "this server keeps nothing, since it was started with no folder for its data");
        }
        return inTurn(() -> {
            if (!exists()) {
                // A change that is refused must not leave a file.
                tryOut(work);
            }
            return transact(opened(), "BEGIN IMMEDIATE", work);
        });
    }

    /** Writes a copy of the store as it is now, to a file that is not there yet or is empty. */
    void copyTo(Path copy) {
        inTurn(() -> copy(exists() ? opened() : empty(), copy));
    }

    private interface Access<T> {
        T run() throws SQLException, IOException;
    }

    private <T> T inTurn(Access<T> access) {
        turn.lock();
        try {
            return access.run();
        } catch (Sql.Failure e) {
            throw explained(e.reason);
        } catch (SQLException e) {
            throw explained(e);
        } catch (IOException e) {
            throw failure("cannot be made: its folder cannot be written to (" + e.getMessage() + ")");
        } finally {
            turn.unlock();
        }
    }

    private <T> T transact(Connection connection, String begin, Function<Sql, T> work) throws SQLException {
        try (Sql sql = new Sql(connection)) {
            sql.script(begin);
            try {
                // A newer server may have taken the file over since the last transaction.
                schema.missing(sql, shownFile());
                T result = work.apply(sql);
                sql.script("COMMIT");
                return result;
            } catch (RuntimeException | Error e) {
                rollBack(sql, e);
                throw e;
            }
        }
    }

    private void tryOut(Function<Sql, ?> work) throws SQLException {
        try (Connection trial = inMemory()) {
            transact(trial, "BEGIN", work);
        }
    }

    /** After some failures SQLite has done so itself. */
    private static void rollBack(Sql sql, Throwable cause) {
        try {
            sql.script("ROLLBACK");
        } catch (Sql.Failure e) {
            cause.addSuppressed(e);
        }
    }

    private Connection opened() throws SQLException, IOException {
        Path path = Objects.requireNonNull(file);
        // SQLite opens a file that it may not write for reading alone, and never tries again.
        if (onDisk != null && (!exists() || Files.isWritable(path) != writable)) {
            disconnect();
        }
        if (onDisk == null) {
            checkHeader();
            Files.createDirectories(path.getParent());
            writable = !exists() || Files.isWritable(path);
            Connection fresh = connect(path.toUri().toString());
            try {
                upgrade(fresh, path);
            } catch (SQLException | IOException | RuntimeException e) {
                fresh.close();
                throw e;
            }
            onDisk = fresh;
        }
        return onDisk;
    }

    /** An older store is copied first, so that the release before can still be gone back to. */
    private void upgrade(Connection connection, Path path) throws SQLException, IOException {
        int missing = transact(connection, "BEGIN", sql -> schema.missing(sql, path));
        int version = schema.steps().size() - missing;
        if (missing > 0 && version > 0) {
            Path backup = path.resolveSibling(FILE_NAME + ".version-" + version + ".bak");
            Files.deleteIfExists(backup);
            copy(connection, backup);
        }
        if (missing > 0) {
            migrate(connection);
        }
    }

    private Connection empty() throws SQLException {
        if (blank == null) {
            blank = inMemory();
        }
        return blank;
    }

    private Connection inMemory() throws SQLException {
        return migrate(connect(":memory:"));
    }

    private Connection migrate(Connection connection) throws SQLException {
        return transact(connection, "BEGIN IMMEDIATE", sql -> {
            schema.migrate(sql, shownFile());
            return connection;
        });
    }

    private static Path copy(Connection connection, Path copy) throws SQLException {
        try (Sql sql = new Sql(connection)) {
            sql.change("VACUUM INTO ?", copy.toString());
            return copy;
        }
    }

    /** The journal is SQLite's usual one, which leaves a single file at rest. EXTRA also waits for its removal. */
    private static Connection connect(String name) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
        config.setBusyTimeout(BUSY_MILLIS);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        return config.createConnection("jdbc:sqlite:" + name);
    }

    private void checkHeader() {
        try {
            if (exists()) {
                schema.checkHeader(shownFile());
            }
        } catch (IOException e) {
            throw failure("cannot be read; check its permissions");
        }
    }

    /** The next transaction opens the file anew, and so sees a folder that was mended. */
    private RuntimeException explained(SQLException e) {
        String why = switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xFF)) {
            case SQLITE_FULL -> "cannot grow: the disk is full. Make room, and try again";
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
                "cannot be written to: it or its folder is read-only, or the disk is full";
            case SQLITE_IOERR -> "cannot be read or written: the disk is full or has a fault";
            case SQLITE_BUSY, SQLITE_LOCKED -> "is held by another program. Close that, and try again";
            case SQLITE_CORRUPT, SQLITE_NOTADB -> "is damaged. Put a backup in its place";
            default -> "";
        };
        disconnect();
        return why.isEmpty() ? new IllegalStateException("the store failed", e) : failure(why);
    }

    private StoreException failure(String why) {
        return new StoreException(
                StoreException.Kind.FILE, "the store " + shownFile() + " " + why + ". Nothing was changed");
    }

    private Path shownFile() {
        return file == null ? Path.of(FILE_NAME) : file;
    }

    private void disconnect() {
        List<Connection> open =
                Stream.of(onDisk, blank).filter(Objects::nonNull).toList();
        onDisk = null;
        blank = null;
        try {
            for (Connection connection : open) {
                connection.close();
            }
        } catch (SQLException e) {
            throw new IllegalStateException("the store did not close", e);
        }
    }

    @Override
    public void close() {
        inTurn(() -> {
            disconnect();
            return this;
        });
    }
}
