package org.nanlcp.core.internal.coil.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A group of rolls, how each is slit, and where the strips go.
 *
 * @param knives by rising index of their lines
 * @param locked whether a search must keep it as it is
 */
public record Setup(Group group, List<Knives> knives, List<Strips> strips, boolean locked) {

    /** So many strips of a line from each roll. */
    public record Knives(int line, int count) {}

    /** So many strips for an order, from all the group's rolls of one source. */
    public record Strips(Order order, Source source, long pieces) {
        public double amount() {
            return (double) pieces * order.of(source);
        }
    }

    public Setup {
        List<Knives> sorted = new ArrayList<>(knives);
        sorted.sort(Comparator.comparingInt(Knives::line));
        knives = List.copyOf(sorted);
        strips = List.copyOf(strips);
    }

    public boolean holds(int line) {
        for (Knives each : knives) {
            if (each.line == line) {
                return true;
            }
        }
        return false;
    }

    /** Adds what it yields to each order's amount. */
    public void deliver(double[] got) {
        for (Strips each : strips) {
            got[each.order.index] += each.amount();
        }
    }

    /** Equal for setups that are one. */
    List<Object> setting() {
        return List.of(group.first().knives(), knives);
    }

    Setup joinedWith(Setup other) {
        return new Setup(
                group.plus(other.group),
                knives,
                Stream.concat(strips.stream(), other.strips.stream()).toList(),
                locked || other.locked);
    }

    /** The same with a strip more for an order from each roll, or one less; empty if some roll has none to lose. */
    public Optional<Setup> plus(Line line, Order order, int change) {
        Map<Integer, Integer> counts = new TreeMap<>(Map.of(line.index(), change));
        knives.forEach(each -> counts.merge(each.line, each.count, Integer::sum));
        List<Strips> changed = new ArrayList<>(
                strips.stream().filter(each -> each.order.index != order.index).toList());
        for (Group.Rolls rolls : group.rolls) {
            long pieces = change * rolls.repeat()
                    + strips.stream()
                            .filter(each -> each.order.index == order.index
                                    && each.source.index() == rolls.source().index())
                            .mapToLong(Strips::pieces)
                            .sum();
            if (pieces < 0) {
                return Optional.empty();
            }
            if (pieces > 0) {
                changed.add(new Strips(order, rolls.source(), pieces));
            }
        }
        return Optional.of(new Setup(
                group,
                counts.entrySet().stream()
                        .filter(each -> each.getValue() > 0)
                        .map(each -> new Knives(each.getKey(), each.getValue()))
                        .toList(),
                changed,
                locked));
    }
}
