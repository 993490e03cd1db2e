package org.nanlcp.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes that a person makes to the rack, worked out first and then made, within one transaction. */
final class Correction {
    private static final int MOST_NAMED = 5;

    private final Sql sql;
    private final RemnantTable rack;
    private final List<Remnant> additions = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private long unchanged;

    private record Change(RemnantTable.Row row, Remnant to) {
        /** How many of it the plans that have reserved it can keep. */
        long keepable() {
            return to.held() || !to.cutsLike(row.remnant()) ? 0 : to.quantity();
        }
    }

    Correction(Sql sql) {
        this.sql = sql;
        rack = new RemnantTable(sql);
    }

    /**
     * What makes the rack agree with a list. A row whose id, length and material are on the rack is that row, and a list that only
     * adds leaves it alone. One that replaces the rack corrects it, and also knows a row by its id alone, or with none by its details.
     */
    static Correction toList(Sql sql, List<RemnantTable.Row> present, List<Remnant> list, boolean replaces) {
        Correction correction = new Correction(sql);
        Map<Long, RemnantTable.Row> unmatched = new LinkedHashMap<>();
        present.forEach(row -> unmatched.put(row.key(), row));
        List<Remnant> left =
                correction.match(list, unmatched, true, one -> List.of(String.valueOf(one.id()), one.kind()));
        if (!replaces) {
            correction.unchanged += correction.changes.size();
            correction.changes.clear();
        } else {
            left = correction.match(left, unmatched, true, one -> String.valueOf(one.id()));
            left = correction.match(left, unmatched, false, one -> List.of(one.kind(), one.details()));
            unmatched
                    .values()
                    .forEach(row -> correction.change(row, row.remnant().counted(0)));
        }
        left.stream().filter(remnant -> remnant.quantity() > 0).forEach(correction.additions::add);
        return correction;
    }

    /** Pairs those of a list that have an id, or those that have none, with rows of the same sign. Returns the others. */
    private List<Remnant> match(
            List<Remnant> list, Map<Long, RemnantTable.Row> rows, boolean named, Function<Remnant, Object> sign) {
        Map<Object, Deque<RemnantTable.Row>> bySign = new HashMap<>();
        rows.values()
                .forEach(row -> bySign.computeIfAbsent(sign.apply(row.remnant()), any -> new ArrayDeque<>())
                        .add(row));
        List<Remnant> left = new ArrayList<>();
        for (Remnant remnant : list) {
            RemnantTable.Row row = (remnant.id() != null) == named
                    ? bySign.getOrDefault(sign.apply(remnant), new ArrayDeque<>())
                            .poll()
                    : null;
            if (row == null) {
                left.add(remnant);
            } else {
                rows.remove(row.key());
                change(row, remnant);
            }
        }
        return left;
    }

    /** A row keeps its id and its unit unless others are given. */
    void change(RemnantTable.Row row, Remnant given) {
        Remnant named = given.id() == null ? given.called(row.remnant().id(), given.label(), given.details()) : given;
        Remnant to = named.unit() == null ? named.takenAs(row.remnant().unit()) : named;
        if (to.equals(row.remnant())) {
            unchanged++;
        } else {
            changes.add(new Change(row, to));
        }
    }

    long added() {
        return additions.size();
    }

    long removed() {
        return changes.stream().filter(change -> change.to.quantity() == 0).count();
    }

    long changed() {
        return changes.size() - removed();
    }

    long unchanged() {
        return unchanged;
    }

    /** What it would do that a person must agree to, in words: take a remnant from a plan, or give other rows a unit. */
    List<String> objections() {
        Stream<String> lost = changes.stream()
                .filter(change -> change.row.reserved() > change.keepable())
                .map(change -> change.row.remnant().inWords() + " is reserved for "
                        + new PlanTable(sql).holding(change.row.key()).get(0).inWords()
                        + ", which would then lack it until a re-plan");
        long bare = rack.withoutUnit()
                - changes.stream()
                        .filter(change -> change.row.remnant().unit() == null
                                && change.row.remnant().quantity() > 0)
                        .count();
        Stream<String> converted = Stream.concat(changes.stream().map(Change::to), additions.stream())
                .filter(remnant -> bare > 0 && remnant.unit() != null && remnant.quantity() > 0)
                .limit(1)
                .map(remnant -> "the rack's other lengths have no unit, and would be taken to be in " + remnant.unit()
                        + " too");
        return Stream.concat(converted, lost).toList();
    }

    /** What a person may not have meant by the new rows, in words. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (rack.count(Search.ALL) > removed() && additions.stream().anyMatch(remnant -> remnant.unit() == null)) {
            rack.unit().ifPresent(unit -> warnings.add("its lengths have no unit, and are taken to be in " + unit));
        }
        Set<Long> leaving = changes.stream().map(change -> change.row.key()).collect(Collectors.toSet());
        for (Remnant fresh : additions) {
            for (RemnantTable.Row row :
                    fresh.id() == null ? List.<RemnantTable.Row>of() : rack.where("id = ?", fresh.id())) {
                if (row.remnant().quantity() > 0 && !leaving.contains(row.key())) {
                    warnings.add(fresh.inWords() + " is added beside "
                            + row.remnant().inWords());
                } else if (row.remnant().isAsLongAs(fresh)
                        && sql.number("SELECT 1 FROM bar WHERE remnant = ? AND done > 0 LIMIT 1", row.key()) > 0) {
                    warnings.add(fresh.inWords() + " was cut, and comes back");
                }
                if (warnings.size() > MOST_NAMED) {
                    return Stream.concat(
                                    warnings.stream().limit(MOST_NAMED).distinct(), Stream.of("and more like that"))
                            .toList();
                }
            }
        }
        return warnings.stream().distinct().toList();
    }

    void apply(boolean force) {
        List<String> objections = objections();
        if (!force && !objections.isEmpty()) {
            throw StoreException.conflict(objections.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                    + (objections.size() > MOST_NAMED ? "; and " + (objections.size() - MOST_NAMED) + " more" : ""));
        }
        Set<Long> plans = new TreeSet<>();
        // Rows go first, so that a list in another unit meets none of the old ones.
        changes.sort(Comparator.comparing(change -> change.to.quantity() > 0));
        changes.forEach(change -> apply(change, plans));
        additions.forEach(remnant -> rack.add(remnant, null));
        plans.forEach(new PlanTable(sql)::touch);
        mendLacking();
    }

    private void apply(Change change, Set<Long> plans) {
        long key = change.row.key();
        Remnant was = change.row.remnant();
        // The bars that would be cut last lose theirs first.
        while (rack.get(key).reserved() > change.keepable()) {
            plans.add(sql.number(
                    "UPDATE bar SET remnant = NULL WHERE (plan, first) = (SELECT plan, first FROM bar WHERE remnant = ? AND done = 0"
                            + " ORDER BY plan DESC, first DESC LIMIT 1) RETURNING plan",
                    key));
        }
        // A plan that was solved before this correction must find that its remnant is gone.
        if (!change.to.cutsLike(was) || !Objects.equals(change.to.id(), was.id())) {
            rack.add(was.counted(0), null);
        }
        rack.put(key, change.to);
        sql.change("UPDATE remnant SET brought_by = NULL WHERE key = ?", key);
    }

    /** A bar that has lost its remnant gets it back as soon as the rack has it again. */
    private void mendLacking() {
        for (long plan :
                sql.all(row -> row.getLong(1), "SELECT key FROM plan WHERE lacking > 0 AND NOT deleted ORDER BY key")) {
            Bookings bookings = new Bookings(sql, plan);
            long mended = bookings.bars.onRemnants().stream()
                    .filter(row -> row.isLacking() && !bookings.mend(row, false).isLacking())
                    .count();
            if (mended > 0) {
                bookings.end();
            }
        }
    }
}
