package org.nanlcp.testkit.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Options;

/** All that an input format says of one file. It fails the test at a call that the reader would blame the plugin for. */
public final class Transcript implements InputFormat.Sink {
    private static final List<String> UNITS = List.of("mm", "cm", "m", "in", "ft");

    public final List<String> calls = new ArrayList<>();
    public final List<String> errors = new ArrayList<>();
    public final List<Item> items = new ArrayList<>();
    public final List<String> leftOut = new ArrayList<>();

    /** A file in UTF-8, or one that is no text. */
    public static final class File implements InputFormat.Input {
        private final String name;
        private final byte[] bytes;

        public File(String name, byte[] bytes) {
            this.name = name;
            this.bytes = bytes.clone();
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public String text() {
            String text = new String(bytes, StandardCharsets.UTF_8);
            if (text.indexOf(0) >= 0) {
                throw new InvalidInputException("it is not a text file");
            }
            return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        }

        public boolean isRecognisedBy(InputFormat format) throws IOException {
            try {
                return format.recognises(this);
            } catch (InvalidInputException noText) {
                return false;
            }
        }
    }

    private Transcript() {}

    public static Transcript of(InputFormat format, File file) throws IOException {
        Transcript transcript = new Transcript();
        format.load();
        try {
            format.read(file, Options.DEFAULTS, transcript);
        } catch (InvalidInputException e) {
            assertFalse(e.problems().isEmpty(), "it refuses a file, and gives no reason");
            transcript.errors.addAll(e.problems());
        }
        return transcript;
    }

    @Override
    public void job(String name) {
        note(0, "job", name);
    }

    @Override
    public void field(String name, String value) {
        assertTrue(!name.equals("unit") || UNITS.contains(value), "the unit \"" + value + "\" is none of " + UNITS);
        boolean known = name.equals("trim")
                || Arrays.stream(Job.Builder.class.getMethods())
                        .anyMatch(setter -> setter.getName().equals(name));
        assertTrue(known, "a job has no field \"" + name + "\"");
        note(0, name, value);
    }

    @Override
    public void item(int line, Item item) {
        items.add(item);
        note(
                line,
                "item",
                List.of(
                                item.length(),
                                item.quantity(),
                                item.weight(),
                                item.runLength(),
                                item.id(),
                                item.material(),
                                item.details())
                        .toString());
    }

    @Override
    public void stock(Stock stock) {
        note(
                0,
                "stock",
                List.of(stock.length(), stock.quantity(), stock.cost(), stock.materials())
                        .toString());
    }

    @Override
    public void start(List<Pattern> patterns) {
        note(0, "start", List.copyOf(patterns).toString());
    }

    @Override
    public void leaveOut(int line, String reason) {
        leftOut.add(reason);
        note(line, "left out", reason);
    }

    @Override
    public void warn(String text) {
        note(0, "warning", text);
    }

    @Override
    public void error(int line, String problem) {
        errors.add("line " + line + ": " + problem);
        note(line, "error", problem);
    }

    private void note(int line, String what, String text) {
        assertTrue(line >= 0, "there is no line " + line);
        assertFalse(text.isBlank(), "the text of a " + what + " is blank");
        calls.add(line + " " + what + " " + text);
    }
}
