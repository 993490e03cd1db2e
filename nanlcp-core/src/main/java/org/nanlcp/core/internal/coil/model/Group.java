package org.nanlcp.core.internal.coil.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rolls that run in one setup, before it is known how they are slit. Immutable. */
public final class Group {
    public final List<Rolls> rolls;
    public final double cost;
    public final double density;
    public final long capacity;
    public final long count;

    final double weight;
    final double runLength;

    /** So many of one source. */
    public record Rolls(Source source, long repeat) {}

    /** The sources must differ, and be able to share a setup. */
    public Group(List<Rolls> rolls) {
        this.rolls = List.copyOf(rolls);
        double costs = 0;
        double densities = 0;
        double weights = 0;
        double runLengths = 0;
        long narrowest = Long.MAX_VALUE;
        long all = 0;
        for (Rolls each : this.rolls) {
            double repeat = (double) each.repeat;
            costs += repeat * each.source.cost();
            densities += repeat * each.source.density();
            weights += repeat * each.source.weight();
            runLengths += repeat * each.source.runLength();
            narrowest = Math.min(narrowest, each.source.room().capacity());
            all += each.repeat;
        }
        cost = costs;
        density = densities;
        weight = weights;
        runLength = runLengths;
        capacity = narrowest;
        count = all;
    }

    public static Group of(Source source, long repeat) {
        return new Group(List.of(new Rolls(source, repeat)));
    }

    /** The most mass that strips can take from some groups. */
    public static double mass(List<Group> groups) {
        double mass = 0;
        for (Group group : groups) {
            mass += group.mass();
        }
        return mass;
    }

    public double mass() {
        return density * (double) capacity;
    }

    /** One of its sources, which stands for all in material and knives. */
    public Source first() {
        return rolls.get(0).source;
    }

    /** The same with more rolls, or fewer if the repeat is negative; null if none is left. */
    public @Nullable Group plus(Source source, long repeat) {
        List<Rolls> changed = new ArrayList<>(rolls.size() + 1);
        long total = repeat;
        for (Rolls each : rolls) {
            if (each.source.index() == source.index()) {
                total += each.repeat;
            } else {
                changed.add(each);
            }
        }
        if (total > 0) {
            changed.add(new Rolls(source, total));
        }
        return changed.isEmpty() ? null : new Group(changed);
    }

    public Group plus(Group other) {
        Group all = this;
        for (Rolls each : other.rolls) {
            all = Objects.requireNonNull(all.plus(each.source, each.repeat));
        }
        return all;
    }
}
