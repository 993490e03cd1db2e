package org.nanlcp.io.internal.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.api.Bars;

/**
 * The plans that are booked on a rack or a stock list. It stands in the heading of the file's last column, which is
 * otherwise empty. So it changes in one step with the rows, and goes wherever the file is copied or restored to.
 *
 * @param ofList whether it was written for a stock list, and not for a rack
 * @param entries the oldest first
 */
public record RackLedger(boolean ofList, List<Entry> entries) {
    public static final RackLedger EMPTY = new RackLedger(false, List.of());

    static final Pattern HEADING = Pattern.compile("(?i)booked(?: on list)?:(?: ++[a-z\\d-]++/[\\d+-]*+/[a-z\\d]++)++");

    /** A workbook's cell holds little more. That is about a thousand plans; older ones are forgotten. */
    private static final int MOST_CHARS = 30_000;

    /**
     * One plan's booking.
     *
     * @param check a few letters that differ if these bars come to take or leave something else
     */
    public record Entry(String plan, Bars bars, String check) {
        @Override
        public String toString() {
            return plan + "/" + bars.toString().replace(',', '+') + "/" + check;
        }
    }

    static RackLedger parse(String heading) {
        String[] halves = heading.toUpperCase(Locale.ROOT).split(": +", 2);
        return new RackLedger(
                halves[0].endsWith("LIST"),
                Stream.of(halves[1].split(" +", -1))
                        .map(entry -> entry.split("/", -1))
                        .map(parts -> new Entry(parts[0], Bars.parse(parts[1].replace('+', ',')), parts[2]))
                        .toList());
    }

    /** With a newer entry, in place of those that it outdates. */
    public RackLedger with(boolean onList, Entry entry, Predicate<Entry> outdated) {
        Deque<Entry> kept = new ArrayDeque<>(List.of(entry));
        int chars = entry.toString().length();
        for (int index = entries.size() - 1; index >= 0; index--) {
            chars += 1 + entries.get(index).toString().length();
            if (!outdated.test(entries.get(index)) && chars <= MOST_CHARS) {
                kept.addFirst(entries.get(index));
            }
        }
        return new RackLedger(onList, List.copyOf(kept));
    }

    public String heading() {
        return entries.stream()
                .map(Entry::toString)
                .collect(Collectors.joining(" ", ofList ? "booked on list: " : "booked: ", ""));
    }
}
