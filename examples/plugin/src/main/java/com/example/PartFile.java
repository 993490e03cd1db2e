package com.example;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.Item;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Options;

/** The file of an imaginary CAD program: after its first line, a line for each part, such as {@code BAR B1|HEA 140|2400|2}. */
public final class PartFile implements InputFormat {
    private static final String FIRST_LINE = "PARTS 1";
    private static final Pattern BAR = Pattern.compile("BAR ([^|]+)\\|([^|]+)\\|(\\d+(?:\\.\\d+)?)\\|(\\d{1,9})");

    @Override
    public String id() {
        return "parts";
    }

    @Override
    public String description() {
        return "a part list from CAD";
    }

    @Override
    public boolean recognises(Input file) {
        return file.text().startsWith(FIRST_LINE + "\n");
    }

    @Override
    public void read(Input file, Options options, Sink sink) {
        sink.field("unit", "mm");
        List<String> lines = file.text().lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            String text = lines.get(line - 1).strip();
            Matcher bar = BAR.matcher(text);
            if (bar.matches()) {
                Item item = Item.of(new BigDecimal(bar.group(3)), Long.parseLong(bar.group(4)));
                sink.item(line, item.withId(bar.group(1)).withMaterial(bar.group(2)));
            } else if (text.startsWith("PLATE ")) {
                sink.leaveOut(line, "a plate");
            } else if (!text.isEmpty() && !text.equals(FIRST_LINE)) {
                sink.error(line, "expected BAR mark|profile|length|count");
            }
        }
    }
}
