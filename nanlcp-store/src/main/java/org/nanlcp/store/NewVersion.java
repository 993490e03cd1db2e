package org.nanlcp.store;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.history.CutBars;
import org.nanlcp.io.internal.history.Spoil;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.store.BarTable.Bundle;

/**
 * A document on its way into the store, as the first or the next version of a plan. A bar that it shares with the version
 * before keeps its progress and its remnant. A done bar can neither go nor change.
 */
final class NewVersion {
    final PlanVersion document;

    private final Map<Long, Bundle> bundles;
    private final byte[] packed;

    /** It does all that needs no transaction. */
    NewVersion(PlanVersion document) {
        this.document = document;
        bundles = document.bundles();
        packed = Versions.pack(document);
        checkProgress();
    }

    private void checkProgress() {
        Bars unknown = document.filing.ticked().minus(document.ownBars());
        if (!unknown.isEmpty()) {
            throw new InvalidInputException(
                    "the plan file has " + PlanView.inWords(unknown) + " as done, but no such bar");
        }
        Bars done = document.filing.done();
        for (Bundle bundle : bundles.values()) {
            if (bundle.count() > 1 && bundle.bars().within(done).count() % bundle.count() != 0) {
                throw new InvalidInputException(
                        bundle.name() + " are one bundle; the plan file must have all as done, or none");
            }
        }
        List<CutBars> all = document.filing.spoiled().isEmpty() ? List.of() : document.all();
        for (Spoil spoil : document.filing.spoiled()) {
            if (!done.contains(spoil.bar())
                    || (!spoil.isOffcut()
                            && all.stream()
                                    .allMatch(cut ->
                                            cut.at(spoil.bar(), spoil.piece()).isEmpty()))) {
                throw new InvalidInputException("the plan file has a spoiled piece on bar " + spoil.bar()
                        + ", but no bar that is done has such a piece");
            }
        }
    }

    /** Makes it the plan's newest version. What it has as done or spoiled is added to the plan's progress. */
    PlanSummary install(Sql sql, long key, String name) {
        Bookings bookings = new Bookings(sql, key);
        Map<Long, BarTable.Row> staying = new HashMap<>();
        for (BarTable.Row row : bookings.bars.all()) {
            Bundle next = bundles.get(row.bundle().first());
            if (next != null && mayStay(row, next)) {
                staying.put(row.bundle().first(), row);
            } else if (row.isDone()) {
                throw StoreException.conflict("the saw has done " + row.bundle().name()
                        + ", which the new version would change or cut again; start again from the plan as it is now");
            } else {
                bookings.release(row);
                bookings.bars.remove(row);
            }
        }
        Bars done = document.filing.done();
        for (Bundle bundle : bundles.values()) {
            BarTable.Row before = staying.get(bundle.first());
            if (before == null && bundle.settled()) {
                bookings.addCut(bundle, isLeft(bundle.leaves()));
            } else {
                BarTable.Row row = before == null ? bookings.add(bundle) : carriedOver(before, bundle, bookings);
                if (!row.isDone() && done.contains(bundle.first())) {
                    bookings.finish(row, spoiled(bundle));
                }
            }
        }
        addSpoiled(bookings.bars);
        PlanTable plans = new PlanTable(sql);
        plans.addVersion(key, document, packed);
        plans.name(key, name, document);
        return bookings.end();
    }

    /** A done bar has put its offcut on the rack, and one of the history never leaves that. */
    private static boolean mayStay(BarTable.Row row, Bundle next) {
        Function<Bundle, Optional<BigDecimal>> offcut =
                bundle -> Optional.ofNullable(bundle.leaves()).map(Remnant::length);
        return row.bundle().isCutLike(next)
                && (next.settled()
                        || !row.isDone()
                        || (!row.bundle().settled()
                                && offcut.apply(row.bundle()).equals(offcut.apply(next))));
    }

    /** Sets the plan's progress to the document's, where the plan has more. */
    void takeBackProgress(Sql sql, long key) {
        Bookings bookings = new Bookings(sql, key);
        Bars done = document.filing.done();
        List<BarTable.Row> lastFirst = bookings.bars.all().stream()
                .filter(BarTable.Row::isDone)
                .sorted(Comparator.comparingLong(BarTable.Row::turn).reversed())
                .toList();
        for (BarTable.Row row : lastFirst) {
            if (done.contains(row.bundle().first())) {
                bookings.finish(row, spoiled(row.bundle()));
            } else {
                bookings.reopen(row);
            }
        }
    }

    private List<Spoil> spoiled(Bundle bundle) {
        return document.filing.spoiled().stream()
                .filter(spoil -> bundle.bars().contains(spoil.bar()))
                .toList();
    }

    /** Whether an offcut of the history is still among the job's stock. */
    private boolean isLeft(@Nullable Remnant offcut) {
        return offcut != null
                && offcut.id() != null
                && document.plan.job().stock(offcut.id()).isPresent();
    }

    private static BarTable.Row carriedOver(BarTable.Row before, Bundle next, Bookings bookings) {
        Bundle was = before.bundle();
        Bundle now = before.isDone()
                ? new Bundle(
                        was.first(), was.count(), was.pieces(), was.mark(), was.takes(), was.leaves(), next.settled())
                : next;
        boolean sameOffcut = Objects.equals(was.leaves(), now.leaves());
        BarTable.Row row = new BarTable.Row(now, before.remnant(), sameOffcut ? before.offcut() : null, before.turn());
        if (!row.equals(before)) {
            bookings.bars.put(row);
        }
        return bookings.mend(row, false);
    }

    /** A piece that a re-plan has stays so, even if this document does not know. */
    private void addSpoiled(BarTable bars) {
        Set<Spoil> known = new HashSet<>(bars.spoiled());
        for (Spoil spoil : document.filing.spoiled()) {
            if (!spoil.isOffcut() && !known.contains(new Spoil(spoil.bar(), spoil.piece(), true))) {
                bars.put(spoil);
            }
        }
    }
}
