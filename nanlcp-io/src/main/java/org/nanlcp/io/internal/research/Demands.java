package org.nanlcp.io.internal.research;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.Item;
import org.nanlcp.api.spi.InputFormat;

/** The pieces of an instance, with equal lengths as one item. */
final class Demands {
    private final Map<BigDecimal, Long> byLength = new LinkedHashMap<>();

    /** Reads so many lines. The shape's first group is the length, and a second one, if it has that, the demand. */
    static Demands read(Lines lines, long count, Pattern shape, String what) {
        Demands demands = new Demands();
        for (long index = 1; index <= count; index++) {
            demands.add(lines.take(shape, what + " (" + index + " of " + count + ")"));
        }
        return demands;
    }

    void add(Matcher line) {
        boolean counted = line.groupCount() > 1 && line.group(2) != null;
        add(Lines.length(line.group(1)), counted ? Long.parseLong(line.group(2)) : 1);
    }

    /** A sum that is too large for any job stays too large. */
    void add(BigDecimal length, long pieces) {
        byLength.merge(length, pieces, (some, more) -> some + more < 0 ? Long.MAX_VALUE : some + more);
    }

    long pieces() {
        return (long) byLength.values().stream().mapToDouble(Long::doubleValue).sum();
    }

    boolean fit(BigDecimal stock) {
        return byLength.keySet().stream().allMatch(length -> length.compareTo(stock) <= 0);
    }

    void giveTo(InputFormat.Sink sink) {
        byLength.forEach((length, pieces) -> sink.item(0, Item.of(length, pieces)));
    }
}
