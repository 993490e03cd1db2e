package org.nanlcp.io.internal.write;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.SplittableRandom;
import org.nanlcp.api.InvalidInputException;

/** A file that is replaced whole or not at all: its content is written beside it, and then renamed. */
public record WholeFile(Path target) {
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

    /**
     * Puts the bytes in place.
     *
     * @param keepOld whether what was there stays as {@code NAME.bak}; an earlier such copy then gets the next free number
     */
    public void write(byte[] bytes, boolean keepOld) throws IOException {
        Path staging = staging();
        try {
            boolean replaces = keepOld && Files.exists(target);
            Files.write(
                    staging,
                    bytes,
                    StandardOpenOption.CREATE_NEW,
                    keepOld ? StandardOpenOption.SYNC : StandardOpenOption.WRITE,
                    StandardOpenOption.WRITE);
            if (replaces) {
                if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(staging, Files.getPosixFilePermissions(target));
                }
                backUp();
            }
            Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(staging);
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
        Files.copy(target, copy, StandardCopyOption.COPY_ATTRIBUTES);
    }

    private Path beside(String ending) {
        return target.resolveSibling(target.getFileName() + ending);
    }

    private Path staging() {
        return target.resolveSibling(".nanlcp-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    }
}
