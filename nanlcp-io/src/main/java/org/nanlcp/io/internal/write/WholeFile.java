package org.nanlcp.io.internal.write;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.Source;

/** A file that is replaced whole or not at all: its content is written beside it, and then renamed. */
public record WholeFile(Path target) {
    /** The system frees a lock when its process ends. The empty file stays, since deleting it would race with the next. */
    private static final String LOCK = ".nanlcp.lock";

    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String HELD = "another program, such as a spreadsheet, has it open; close it there";

    /** On Windows, virus scanners and indexers hold a file for a moment after each change. */
    private static final int TRIES = WINDOWS ? 20 : 1;

    private static final long NANOS_BETWEEN_TRIES = 100_000_000;

    /** Something that is done to a file. */
    public interface Work {
        void run() throws IOException;
    }

    /** Checks that the file can be written, and is none of the inputs. */
    public static WholeFile check(Path file, List<Path> inputs) {
        try {
            boolean exists = Files.exists(file);
            for (Path input : inputs) {
                if (exists && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new InvalidInputException("it is an input, and is not overwritten; choose another name");
                }
            }
            if (exists && (!Files.isRegularFile(file) || !Files.isWritable(file))) {
                throw new InvalidInputException("it cannot be written: it is read-only, or not a plain file");
            }
            if (exists && isHeld(file)) {
                throw new InvalidInputException("it cannot be written: " + HELD);
            }
            WholeFile whole = new WholeFile(exists ? file.toRealPath() : file.toAbsolutePath());
            Files.delete(Files.createFile(whole.staging()));
            return whole;
        } catch (IOException e) {
            throw new InvalidInputException("it cannot be written: "
                    + (e instanceof NoSuchFileException
                            ? "its folder does not exist"
                            : e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    /** What the file holds now; null if there is none. */
    public byte @Nullable [] read() {
        return Files.exists(target) ? Source.of(target).bytes : null;
    }

    public void write(byte[] bytes) throws IOException {
        write(bytes, false);
    }

    /** The same, and a file that is there already stays beside it as {@code NAME.bak}. */
    public void writeKeepingOld(byte[] bytes) throws IOException {
        write(bytes, true);
    }

    private void write(byte[] bytes, boolean precious) throws IOException {
        Path staging = staging();
        try {
            create(staging, bytes, precious);
            if (precious && Files.exists(target)) {
                backUp();
            }
            moveIn(staging);
        } finally {
            Files.deleteIfExists(staging);
        }
    }

    /**
     * Puts the bytes in place if the file still holds the old ones, and says whether it did. Those stay as {@code NAME.bak},
     * and an earlier such copy gets the next free number. An editor takes no lock, so the comparison comes last.
     */
    public boolean replace(byte @Nullable [] old, byte[] bytes) throws IOException {
        Path staging = staging();
        try {
            create(staging, bytes, true);
            if (!Arrays.equals(old, read())) {
                return false;
            }
            if (old != null) {
                backUp();
            }
            moveIn(staging);
            return true;
        } finally {
            Files.deleteIfExists(staging);
        }
    }

    /** Works under the lock of the folder. The file itself may not exist yet, and a rename puts another in its place. */
    public void locked(Work work) throws IOException {
        Path lock = target.resolveSibling(LOCK);
        // A lock belongs to the whole process, so its threads take turns first.
        synchronized (WholeFile.class) {
            try {
                PosixFileAttributeView view = posix(Files.createFile(lock));
                if (view != null) {
                    ifAllowed(() -> view.setPermissions(PosixFilePermissions.fromString("rw-rw-rw-")));
                }
            } catch (FileAlreadyExistsException e) {
                // An earlier writer made it, for every user.
            }
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                channel.lock();
                work.run();
            }
        }
    }

    private void moveIn(Path staging) throws IOException {
        try {
            patiently(() -> Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE));
        } catch (FileSystemException e) {
            // Windows gives no reason but that access is denied.
            throw WINDOWS && Files.exists(target) ? new IOException(target + ": " + HELD, e) : e;
        }
    }

    /** Windows renames no file over one that a program has open. */
    private static boolean isHeld(Path file) throws IOException {
        try {
            if (WINDOWS) {
                patiently(() -> FileChannel.open(file, StandardOpenOption.WRITE).close());
            }
            return false;
        } catch (FileSystemException e) {
            return true;
        }
    }

    private static void patiently(Work work) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                work.run();
                return;
            } catch (FileSystemException e) {
                if (tries == TRIES) {
                    throw e;
                }
                LockSupport.parkNanos(NANOS_BETWEEN_TRIES);
            }
        }
    }

    /** The rights come before the content, so that a private file is never open to others. */
    private void create(Path file, byte[] bytes, boolean durable) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            copyRights(file);
            Channels.newOutputStream(channel).write(bytes);
            if (durable) {
                channel.force(true);
            }
        }
    }

    private void copyRights(Path file) throws IOException {
        PosixFileAttributeView view = posix(file);
        if (view != null && Files.exists(target)) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            ifAllowed(() -> view.setGroup(old.group()));
            ifAllowed(() -> view.setPermissions(old.permissions()));
            ifAllowed(() -> view.setOwner(old.owner()));
        }
    }

    private static @Nullable PosixFileAttributeView posix(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    }

    private static void ifAllowed(Work change) throws IOException {
        try {
            change.run();
        } catch (FileSystemException e) {
            // Only root may give a file away, only a member may choose a group, and some file systems keep neither.
        }
    }

    private void backUp() throws IOException {
        Path copy = beside(".bak");
        if (Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
            int number = 1;
            while (Files.exists(beside("." + number + ".bak"), LinkOption.NOFOLLOW_LINKS)) {
                number++;
            }
            Files.move(copy, beside("." + number + ".bak"));
        }
        copyRights(Files.copy(target, copy, StandardCopyOption.COPY_ATTRIBUTES));
    }

    private Path beside(String ending) {
        return target.resolveSibling(target.getFileName() + ending);
    }

    private Path staging() {
        return target.resolveSibling(".nanlcp-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    }
}
