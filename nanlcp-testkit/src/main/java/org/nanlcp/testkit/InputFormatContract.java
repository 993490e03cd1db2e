package org.nanlcp.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.testkit.internal.Transcript;

/** Checks an input format on its samples, on damaged copies, and on files of other kinds. What a sample means is for your own tests. */
public abstract class InputFormatContract extends PluginContract<InputFormat> {
    private static final int DAMAGED_COPIES = 300;
    private static final byte[] STRAY = "0919 -.,;:@x\n".getBytes(StandardCharsets.US_ASCII);
    private static final List<String> OTHER_FILES = List.of(
            "",
            "\n",
            "Part,Length,Qty\nrail,2400,8\npost,900,4\n",
            "Pos;L\u00e4nge;St\u00fcck\n1;1234,5;2\n",
            "2400\t8\n900\t4\n",
            "2400 8\n900 4\n",
            "2400\n900\n900\n1150\n",
            "2\n36\n48\n96\n",
            "Gate\n8 x 2400\n4 @ 35 1/8\"\n",
            "{\"stocks\": [{\"length\": 6000}], \"items\": [{\"length\": 900, \"quantity\": 4}]}",
            "PK\3\4\24\0\0\0");

    protected InputFormatContract() {}

    /** The bytes of sound files in the format; at least one. Text is taken as UTF-8. */
    protected abstract List<byte[]> samples() throws IOException;

    @Test
    public void knowsItsSamplesByTheirContentAndReadsThem() throws IOException {
        assertFalse(samples().isEmpty(), "there is no sample");
        for (byte[] sample : samples()) {
            assertTrue(file(sample).isRecognisedBy(plugin()), "it does not recognise a sample");
            Transcript read = Transcript.of(plugin(), file(sample));
            assertEquals(List.of(), read.errors, "it refuses a sample");
            assertFalse(
                    read.items.isEmpty() && read.leftOut.isEmpty(), "a sample gives no piece, and no reason for that");
            assertTrue(
                    read.items.stream().allMatch(item -> item.length().signum() > 0 && item.quantity() >= 0),
                    "a length is not above 0, or a quantity is below 0");
        }
    }

    @Test
    public void claimsNoFileOfAnotherKind() throws IOException {
        for (String text : OTHER_FILES) {
            assertFalse(file(text.getBytes(StandardCharsets.UTF_8)).isRecognisedBy(plugin()), "it claims " + text);
        }
    }

    /** One instance reads every file, on any computer. */
    @Test
    public void readsTheSameAgainAndInAnyLocale() throws IOException {
        InputFormat format = plugin();
        for (byte[] sample : samples()) {
            List<String> first = readIn(Locale.US, format, sample);
            assertEquals(first, readIn(Locale.US, format, sample), "a second reading differs");
            assertEquals(first, readIn(Locale.GERMANY, format, sample), "the reading depends on the locale");
        }
    }

    /** Bad input is the user's to mend, so it must come as an error, and not as the plugin's failure. */
    @Test
    public void doesNotFailOnADamagedFile() throws IOException {
        List<byte[]> files = new ArrayList<>();
        OTHER_FILES.forEach(text -> files.add(text.getBytes(StandardCharsets.UTF_8)));
        SplittableRandom random = new SplittableRandom(2008);
        for (byte[] sample : samples()) {
            for (int copy = 0; copy < DAMAGED_COPIES; copy++) {
                files.add(damaged(sample, random));
            }
        }
        InputFormat format = plugin();
        for (byte[] bytes : files) {
            assertDoesNotThrow(
                    () -> {
                        file(bytes).isRecognisedBy(format);
                        Transcript.of(format, file(bytes));
                    },
                    () -> "it fails on this file:\n"
                            + new String(bytes, 0, Math.min(bytes.length, 2000), StandardCharsets.UTF_8));
        }
    }

    /** Cut short, or with a wrong byte. */
    private static byte[] damaged(byte[] sample, SplittableRandom random) {
        byte[] copy = Arrays.copyOf(sample, random.nextInt(3) == 0 ? random.nextInt(sample.length) : sample.length);
        if (copy.length == sample.length) {
            copy[random.nextInt(copy.length)] = STRAY[random.nextInt(STRAY.length)];
        }
        return copy;
    }

    private static List<String> readIn(Locale locale, InputFormat format, byte[] sample) throws IOException {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        try {
            Locale.setDefault(Locale.Category.FORMAT, locale);
            return Transcript.of(format, file(sample)).calls;
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }

    private static Transcript.File file(byte[] bytes) {
        return new Transcript.File("order", bytes);
    }
}
