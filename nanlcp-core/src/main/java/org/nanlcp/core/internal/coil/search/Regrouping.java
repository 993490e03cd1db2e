package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Order;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;

/** Proposes other rolls in the place of some that were taken out of a plan. For one thread. */
final class Regrouping {
    /** The mass that is aimed at lies between these shares of what the lines want, or of what the old rolls had. */
    private static final double LEAST_SHARE = 0.97;

    private static final double MOST_SHARE = 1.06;
    private static final double MOST_OF_OLD = 1.01;

    /** Each change stands here as often as it is to be drawn. The second list is for stock that is plenty. */
    private static final List<Change> OF_ROLLS = List.of(
            Change.ADD,
            Change.DROP,
            Change.REPLACE,
            Change.REPLACE,
            Change.REPLACE,
            Change.JOIN,
            Change.JOIN,
            Change.SPLIT,
            Change.GROW,
            Change.SHRINK,
            Change.EXCHANGE,
            Change.EXCHANGE);

    private static final List<Change> OF_RUNS = List.of(Change.SHIFT, Change.FINISH);

    private final Yard yard;
    private final Shelf shelf;
    private final Fill.Task task;
    private final List<Group> old;
    private final SplittableRandom random;
    private final List<Group> groups = new ArrayList<>();
    private final double wanted;
    private final double before;

    private enum Change {
        ADD,
        DROP,
        REPLACE,
        JOIN,
        SPLIT,
        GROW,
        SHRINK,
        EXCHANGE,
        SHIFT,
        FINISH
    }

    Regrouping(Yard yard, Shelf shelf, Fill.Task task, List<Group> old, SplittableRandom random) {
        this.yard = yard;
        this.shelf = shelf;
        this.task = task;
        this.old = old;
        this.random = random;
        wanted = task.need().mass();
        before = Group.mass(old);
    }

    /** The old groups with a few random changes, and mostly one more that brings their mass to what is wanted. */
    List<Group> next() {
        groups.clear();
        groups.addAll(old);
        for (int changes = random.nextInt(old.size() + 2); changes > 0; changes--) {
            change();
        }
        if (random.nextInt(4) > 0) {
            balance(aim());
        }
        return groups;
    }

    /** Where rolls are plenty, mostly as many as before or one less. */
    private double aim() {
        if (!old.isEmpty() && shelf.isPlenty(old.get(0).first()) && random.nextBoolean()) {
            return before - random.nextInt(2) * old.get(0).first().mass();
        }
        return random.nextBoolean()
                ? wanted * random.nextDouble(LEAST_SHARE, MOST_SHARE)
                : before * random.nextDouble(LEAST_SHARE, MOST_OF_OLD);
    }

    private void change() {
        if (groups.isEmpty()) {
            add(shelf.suiting(anyLine(), task.got()));
            return;
        }
        int at = random.nextInt(groups.size());
        List<Change> choices = shelf.isPlenty(groups.get(at).first()) && random.nextBoolean() ? OF_RUNS : OF_ROLLS;
        switch (choices.get(random.nextInt(choices.size()))) {
            case ADD -> add(shelf.suiting(anyLine(), task.got()));
            case DROP -> set(at, null);
            case REPLACE -> set(at, Objects.requireNonNullElse(shelf.suiting(anyLine(), task.got()), groups.get(at)));
            case JOIN -> join(at);
            case SPLIT -> split(at);
            case GROW -> grow(at);
            case SHRINK -> set(at, without(groups.get(at), anyRolls(groups.get(at))));
            case EXCHANGE -> exchange(at);
            case SHIFT -> shift(at);
            case FINISH -> finish(at);
        }
    }

    /** Makes a run a little longer or shorter. */
    private void shift(int at) {
        Group.Rolls rolls = anyRolls(groups.get(at));
        double change = (double) yard.bundle * (1 + Math.floor(-2 * Math.log(1 - random.nextDouble())));
        put(
                at,
                without(groups.get(at), rolls),
                rolls.source(),
                ((double) rolls.repeat() + (random.nextBoolean() ? change : -change))
                        * rolls.source().mass());
    }

    /** Makes a run as long as it takes to finish an order, with some strips from it and some from another group. */
    private void finish(int at) {
        Line line = anyLine();
        Order order = line.orders().get(random.nextInt(line.orders().size()));
        Group other = groups.get(random.nextInt(groups.size()));
        Source source = groups.get(at).first();
        int most = Math.max(1, yard.mostStrips(line, groups.get(at)) / 2);
        double left = order.wanted - task.got()[order.index] - (1 + random.nextInt(most)) * order.of(other);
        if (left > 0 && line.material() == source.material()) {
            put(at, null, source, Math.ceil(left / order.of(source) / (1 + random.nextInt(most))) * source.mass());
        }
    }

    private void join(int at) {
        int other = random.nextInt(groups.size());
        if (other != at
                && groups.get(other).first().knives() == groups.get(at).first().knives()) {
            groups.set(other, groups.get(other).plus(groups.get(at)));
            groups.remove(at);
        }
    }

    private void split(int at) {
        Group group = groups.get(at);
        Group.Rolls rolls = anyRolls(group);
        long part = shelf.repeat(rolls.source(), (double) rolls.repeat() * random.nextDouble());
        long taken = rolls.repeat() - part < yard.minRun ? rolls.repeat() : part;
        set(at, group.plus(rolls.source(), -taken));
        add(Group.of(rolls.source(), taken));
    }

    private void grow(int at) {
        Group group = groups.get(at);
        Source source = shelf.any(group.first().material(), group);
        if (source != null) {
            set(at, group.plus(source, yard.minRun));
        }
    }

    private void exchange(int at) {
        Group.Rolls rolls = anyRolls(groups.get(at));
        Group rest = without(groups.get(at), rolls);
        Source source = shelf.any(rolls.source().material(), rest);
        if (source != null) {
            put(at, rest, source, (double) rolls.repeat() * rolls.source().mass());
        }
    }

    /** Replaces some rolls by as many others as make up a total mass. */
    private void balance(double total) {
        if (groups.isEmpty()) {
            Source source = shelf.near(anyLine().material(), null, total);
            if (source != null && total > 0) {
                add(Group.of(source, shelf.repeat(source, total / source.mass())));
            }
            return;
        }
        int at = random.nextInt(groups.size());
        Group.Rolls rolls = anyRolls(groups.get(at));
        Group rest = without(groups.get(at), rolls);
        double mass = total
                - Group.mass(groups)
                + (double) rolls.repeat() * rolls.source().mass();
        Source source = shelf.isPlenty(rolls.source()) && random.nextInt(4) > 0
                ? rolls.source()
                : shelf.near(rolls.source().material(), rest, mass);
        if (mass <= 0) {
            set(at, rest);
        } else if (source != null) {
            put(at, rest, source, mass);
        }
    }

    private void put(int at, @Nullable Group rest, Source source, double mass) {
        long repeat = shelf.repeat(source, mass / source.mass());
        set(at, rest == null ? Group.of(source, repeat) : rest.plus(source, repeat));
    }

    private void add(@Nullable Group group) {
        if (group != null) {
            groups.add(random.nextInt(groups.size() + 1), group);
        }
    }

    private void set(int at, @Nullable Group group) {
        if (group == null) {
            groups.remove(at);
        } else {
            groups.set(at, group);
        }
    }

    private static @Nullable Group without(Group group, Group.Rolls rolls) {
        return group.plus(rolls.source(), -rolls.repeat());
    }

    private Group.Rolls anyRolls(Group group) {
        return group.rolls.get(random.nextInt(group.rolls.size()));
    }

    private Line anyLine() {
        return task.lines().get(random.nextInt(task.lines().size()));
    }
}
