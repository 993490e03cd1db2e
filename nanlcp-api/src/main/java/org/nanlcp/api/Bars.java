package org.nanlcp.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of bar numbers, such as {@code 1-35,40}. Rolls are numbered as bars are, from 1. Immutable. */
public final class Bars {
    /** No bar. */
    public static final Bars NONE = new Bars(List.of());

    private final List<Range> ranges;

    /** The bars from {@code first} to {@code last}, both included. */
    public record Range(long first, long last) {
        public long count() {
            return last - first + 1;
        }

        @Override
        public String toString() {
            return first == last ? Long.toString(first) : first + "-" + last;
        }
    }

    private Bars(List<Range> ranges) {
        this.ranges = ranges;
    }

    /** One range; none if it ends before it begins. */
    public static Bars of(long first, long last) {
        return last < first ? NONE : new Bars(List.of(new Range(first, last)));
    }

    /** All the bars of some ranges, which may overlap and come in any order. */
    public static Bars of(Collection<Range> ranges) {
        List<Range> joined = new ArrayList<>();
        for (Range next : ranges.stream()
                .filter(range -> range.count() > 0)
                .sorted(Comparator.comparingLong(Range::first))
                .toList()) {
            Range before = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (before != null && next.first <= before.last + 1) {
                joined.set(joined.size() - 1, new Range(before.first, Math.max(before.last, next.last)));
            } else {
                joined.add(next);
            }
        }
        return new Bars(List.copyOf(joined));
    }

    /**
     * Reads the form of {@link #toString}.
     *
     * @throws InvalidInputException if it is not in that form
     */
    public static Bars parse(String text) {
        List<Range> ranges = new ArrayList<>();
        for (String part : text.isBlank() ? new String[0] : text.split(",", -1)) {
            String[] ends = part.strip().split("\\s*[-–]\\s*", -1);
            boolean numbers = ends.length <= 2 && Stream.of(ends).allMatch(end -> end.matches("\\d{1,15}"));
            if (!numbers || Long.parseLong(ends[0]) > Long.parseLong(ends[ends.length - 1])) {
                throw new InvalidInputException("\"" + part + "\" is no bar or range of bars; write them like 1-35,40");
            }
            ranges.add(new Range(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1])));
        }
        return of(ranges);
    }

    /** In rising order, with a gap between each two. */
    public List<Range> ranges() {
        return ranges;
    }

    public boolean isEmpty() {
        return ranges.isEmpty();
    }

    public long count() {
        return ranges.stream().mapToLong(Range::count).sum();
    }

    /** The highest number, or 0 if there is none. */
    public long last() {
        return isEmpty() ? 0 : ranges.get(ranges.size() - 1).last;
    }

    public boolean contains(long bar) {
        return ranges.stream().anyMatch(range -> range.first <= bar && bar <= range.last);
    }

    public Bars plus(Bars other) {
        return of(Stream.concat(ranges.stream(), other.ranges.stream()).toList());
    }

    public Bars minus(Bars other) {
        List<Range> left = new ArrayList<>();
        int next = 0;
        for (Range range : ranges) {
            long from = range.first;
            for (; next < other.ranges.size() && other.ranges.get(next).first <= range.last; next++) {
                Range hole = other.ranges.get(next);
                left.add(new Range(from, hole.first - 1));
                from = Math.max(from, hole.last + 1);
                if (hole.last > range.last) {
                    break;
                }
            }
            left.add(new Range(from, range.last));
        }
        return of(left);
    }

    /** Those that are in the other set too. */
    public Bars within(Bars other) {
        return minus(minus(other));
    }

    /** The lowest so many, or all if there are fewer. */
    public Bars first(long count) {
        List<Range> taken = new ArrayList<>();
        long left = count;
        for (int index = 0; index < ranges.size() && left > 0; index++) {
            Range range = ranges.get(index);
            taken.add(new Range(range.first, range.first + Math.min(left, range.count()) - 1));
            left -= range.count();
        }
        return of(taken);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bars that && ranges.equals(that.ranges);
    }

    @Override
    public int hashCode() {
        return ranges.hashCode();
    }

    /** Such as {@code 1-35,40}; empty if there is no bar. */
    @Override
    public String toString() {
        return ranges.stream().map(Range::toString).collect(Collectors.joining(","));
    }
}
