package org.nanlcp.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nanlcp.api.InvalidInputException;

/** The bytes of one input, and the name by which messages call it. */
final class Source {
    final String name;
    final byte[] bytes;

    private Source(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static Source of(Path file) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file + " is a folder; give a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(file.toString(), in);
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(file + " does not exist; check the path");
        } catch (IOException e) {
            throw new InvalidInputException(file + " cannot be read: "
                    + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    static Source of(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw new InvalidInputException(
                    name + " is larger than " + (Limits.FILE_BYTES >> 20) + " MB, which is the limit; split it");
        }
        return new Source(name, bytes);
    }

    /** The file's name without folders or extension. */
    String stem() {
        return name.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    boolean hasExtension(String... extensions) {
        return Arrays.stream(extensions)
                .anyMatch(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension));
    }

    boolean startsWith(int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(k -> (bytes[k] & 0xFF) == magic[k]);
    }

    /** Runs a reader, and puts this source's name before whatever it finds wrong. */
    <T> T read(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw e.at(name);
        }
    }
}
