package org.nanlcp.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.history.Spoil;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.write.PlanFileJson;

/** What happens at the saw: bars are looked at, found by their labels, done, spoiled and taken back. */
public final class Saw {
    /** Each week's order may have the same name, and an old label is seldom scanned. */
    private static final int MOST_PLANS_SCANNED = 12;

    private static final String OFFCUT = "offcut";

    private final Database database;
    private final Versions versions;
    private final Presence presence = new Presence();

    /**
     * How far a plan has come.
     *
     * @param versions those that the store has
     * @param done ranges of bars, as all sets of bars here are
     * @param last the bar that was done last, if any
     * @param lacking the open bars whose remnant is gone
     * @param added the open bars that came after the plan was first saved
     * @param strays the bars that were cut although they were thrown out
     * @param atSaw the bars that screens at the saw have shown lately
     * @param fetch for each open bar on a remnant, what the rack says of that now
     */
    public record Progress(
            PlanSummary plan,
            List<Integer> versions,
            List<List<Long>> done,
            @Nullable Long last,
            List<Spoiled> spoiled,
            List<List<Long>> lacking,
            List<List<Long>> added,
            List<Long> strays,
            List<Long> atSaw,
            Map<Long, Remnant> fetch) {}

    /** A spoiled piece by its position, or the text {@code offcut}. */
    public record Spoiled(long bar, Object piece, boolean planned) {}

    /**
     * What the saw says of one bar.
     *
     * @param spoiled null to leave that as it is; each is a position, the name of a part, or {@code offcut}
     * @param mark that of the bar which the sawyer saw, if it is known
     */
    public record Report(
            boolean done,
            @Nullable List<Object> spoiled,
            @Nullable String mark) {}

    /**
     * A bar that has a scanned label.
     *
     * @param state open, done or thrownOut
     */
    public record Found(PlanSummary plan, long bar, Object piece, String state) {}

    Saw(Database database, Versions versions) {
        this.database = database;
        this.versions = versions;
    }

    public PlanBars bars(String id) {
        database.read(sql -> new PlanTable(sql).get(id));
        return PlanBars.of(versions.newest(id).document());
    }

    /** A deleted plan has its progress too. */
    public Progress progress(String id) {
        return database.read(sql -> progress(sql, new PlanTable(sql).evenIfDeleted(id)));
    }

    /** Marks a bar, or its whole bundle, and books it on the rack. Saying the same twice changes nothing. */
    public Progress report(String id, long bar, Report report) {
        if (!report.done && report.spoiled != null && !report.spoiled.isEmpty()) {
            throw new InvalidInputException("only a bar that is done can have spoiled pieces");
        }
        List<Long> positions = report.spoiled == null ? null : positions(id, bar, report.spoiled);
        return database.write(sql -> {
            PlanTable.Row plan = new PlanTable(sql).get(id);
            Bookings bookings = new Bookings(sql, plan.key());
            BarTable.Row row = bookings.bars.find(bar).orElse(null);
            if (row == null) {
                return reportThrownOut(sql, plan, bar, report);
            }
            if (report.mark != null && !report.mark.equals(row.bundle().mark())) {
                throw StoreException.conflict(
                        "bar " + bar + " was changed in the office; look at it again before you cut");
            }
            List<Spoil> before = bookings.bars.spoiled(row.bundle());
            if (report.done) {
                bookings.finish(row, positions == null ? before : spoiled(row.bundle(), bar, positions, before));
            } else if (row.isDone()) {
                bookings.reopen(row);
            }
            boolean changed = row.isDone() != report.done || !before.equals(bookings.bars.spoiled(row.bundle()));
            return progress(sql, changed ? new PlanTable.Row(plan.key(), bookings.end()) : plan);
        });
    }

    /** The office has dealt with the pieces of a bar that was cut although it was thrown out. */
    public Progress closeStray(String id, long bar) {
        return database.write(sql -> {
            long key = new PlanTable(sql).get(id).key();
            new Strays(sql, key).close(bar);
            return progress(sql, new PlanTable.Row(key, new PlanTable(sql).touch(key)));
        });
    }

    /** A screen at the saw shows a bar, or with 0 none. */
    public Progress show(String id, String screen, long bar) {
        presence.note(screen, progress(id).plan().id(), bar);
        return progress(id);
    }

    /** The bars that a label's code may be of, the likeliest first. */
    public List<Found> scan(String code) {
        LabelCode label = LabelCode.parse(code);
        List<Found> found = new ArrayList<>();
        for (PlanTable.Row plan : database.read(sql -> new PlanTable(sql).ofJob(label.job(), MOST_PLANS_SCANNED))) {
            PlanVersion document = versions.newest(plan.summary().id()).document();
            Object piece = shown(label.piece());
            if (document.all().stream().anyMatch(label::isOf)) {
                found.add(new Found(
                        plan.summary(),
                        label.bar(),
                        piece,
                        document.filing.done().contains(label.bar()) ? "done" : "open"));
            } else if (document.history().dropped().stream().anyMatch(label::isOf)) {
                found.add(new Found(plan.summary(), label.bar(), piece, "thrownOut"));
            }
        }
        return found;
    }

    /** A part's name stands for its first piece on the bar that is not named yet. */
    private List<Long> positions(String id, long bar, List<Object> pieces) {
        List<Long> positions = new ArrayList<>();
        for (Object piece : pieces) {
            if (piece instanceof Number position && position.longValue() < 1) {
                throw new InvalidInputException("the pieces of a bar are counted from 1");
            }
            positions.add(
                    piece instanceof Number position
                            ? position.longValue()
                            : piece.equals(OFFCUT) ? Spoil.OFFCUT : positionOf(id, bar, piece.toString(), positions));
        }
        return positions;
    }

    private long positionOf(String id, long bar, String part, List<Long> named) {
        return versions.newest(id).document().all().stream()
                .filter(cut -> cut.has(bar))
                .flatMapToLong(cut -> LongStream.rangeClosed(1, cut.piecesOnBar())
                        .filter(at -> !named.contains(at)
                                && cut.at(bar, at).orElseThrow().id().equals(part)))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("bar " + bar + " has no "
                        + (named.isEmpty() ? "" : "further ") + "piece " + Text.quoted(part)));
    }

    /** All that is spoiled of a bundle, once that of one of its bars is said anew. */
    private static List<Spoil> spoiled(BarTable.Bundle bundle, long bar, List<Long> positions, List<Spoil> before) {
        for (long position : positions) {
            if (position > bundle.pieces() || (position == Spoil.OFFCUT && bundle.leaves() == null)) {
                throw new InvalidInputException(
                        "bar " + bar + " has no " + (position == Spoil.OFFCUT ? OFFCUT : "piece " + position));
            }
        }
        return Stream.concat(
                        before.stream().filter(spoil -> spoil.bar() != bar),
                        positions.stream().map(position -> new Spoil(bar, position, false)))
                .toList();
    }

    /** Only a screen that has shown the bar knows its mark, and so can say that it was really cut. */
    private Progress reportThrownOut(Sql sql, PlanTable.Row plan, long bar, Report report) {
        BarTable.Bundle bundle = versions.version(sql, plan, plan.summary().version())
                .get()
                .thrownOut(bar)
                .orElseThrow(() -> StoreException.unknown("the plan has no bar " + bar));
        if (!bundle.mark().equals(report.mark)) {
            throw StoreException.conflict("bar " + bar + " was thrown out when the plan was changed");
        }
        Strays strays = new Strays(sql, plan.key());
        boolean keepsOffcut = report.spoiled == null || !report.spoiled.contains(OFFCUT);
        boolean changed = report.done ? strays.book(bundle, keepsOffcut) : strays.takeBack(bundle);
        return progress(sql, changed ? new PlanTable.Row(plan.key(), new PlanTable(sql).touch(plan.key())) : plan);
    }

    private Progress progress(Sql sql, PlanTable.Row plan) {
        BarTable bars = new BarTable(sql, plan.key());
        RemnantTable rack = new RemnantTable(sql);
        Map<Long, Remnant> fetch = new LinkedHashMap<>();
        for (BarTable.Row row : bars.onRemnants()) {
            if (row.remnant() != null) {
                fetch.put(row.bundle().first(), rack.get(row.remnant()).remnant());
            }
        }
        return new Progress(
                plan.summary(),
                new PlanTable(sql).versions(plan.key()),
                PlanFileJson.ranges(bars.done()),
                bars.doneLast().orElse(null),
                bars.spoiled().stream()
                        .map(spoil -> new Spoiled(spoil.bar(), shown(spoil.piece()), spoil.planned()))
                        .toList(),
                PlanFileJson.ranges(bars.lacking()),
                PlanFileJson.ranges(bars.added()),
                new Strays(sql, plan.key()).open(),
                presence.of(plan.summary().id()),
                fetch);
    }

    private static Object shown(long position) {
        return position == Spoil.OFFCUT ? OFFCUT : (Object) position;
    }
}
