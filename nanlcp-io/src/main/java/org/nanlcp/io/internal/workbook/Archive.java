package org.nanlcp.io.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.ReadLimits;

/**
 * A quick pass over a zipped workbook before any XML is parsed. It refuses one that is past a limit, by the bytes and
 * rows that really come out, since an archive's own sizes can lie.
 */
final class Archive {
    /** Each is the last bytes of a closing tag, packed as the scan holds them. */
    private static final Tail[] ROW_ENDS = {Tail.of("</row>"), Tail.of("ble-row>")};

    private static final Tail[] VALUE_ENDS = {Tail.of("</v>"), Tail.of("</t>"), Tail.of("/text:p>")};

    private final byte[] buffer = new byte[1 << 16];
    private long bytesLeft = ReadLimits.UNZIPPED_BYTES;
    boolean openDocument;

    /** Whether a program wrote it that leaves the formulas for Excel to work out. Some save a 0 for each. */
    boolean uncalculated;

    private record Tail(long bytes, long mask) {
        static Tail of(String tag) {
            return new Tail(
                    tag.chars().asLongStream().reduce(0, (all, c) -> all << 8 | c), -1L >>> (64 - 8 * tag.length()));
        }
    }

    private Archive() {}

    static Archive inspect(byte[] bytes, boolean limitRows) throws IOException {
        Archive archive = new Archive();
        try (ZipFile zip = open(bytes)) {
            archive.openDocument = zip.getEntry(OdsSheets.CONTENT) != null;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    archive.scan(in, limitRows);
                }
                if (entry.getName().endsWith("/workbook.xml")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        archive.uncalculated = new String(in.readNBytes(1 << 20), StandardCharsets.ISO_8859_1)
                                .matches("(?s).*fullCalcOnLoad=\"(1|true)\".*");
                    }
                }
            }
        }
        return archive;
    }

    static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    private void scan(InputStream in, boolean limitRows) throws IOException {
        long recent = 0;
        long rows = 0;
        boolean filled = false;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            bytesLeft -= read;
            if (bytesLeft < 0) {
                throw new InvalidInputException("it unzips to more than " + (ReadLimits.UNZIPPED_BYTES >> 20)
                        + " MB, which is the limit; save the list alone");
            }
            for (int k = 0; k < read && limitRows; k++) {
                recent = recent << 8 | (buffer[k] & 0xFF);
                if (buffer[k] == '>' && endsWith(recent, filled ? ROW_ENDS : VALUE_ENDS)) {
                    rows += filled ? 1 : 0;
                    filled = !filled;
                }
            }
            ReadLimits.checkRows(rows);
        }
    }

    private static boolean endsWith(long recent, Tail[] tails) {
        for (Tail tail : tails) {
            if ((recent & tail.mask) == tail.bytes) {
                return true;
            }
        }
        return false;
    }
}
