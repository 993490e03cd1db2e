package org.nanlcp.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nanlcp.api.Stock;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.io.internal.document.Booking;
import org.nanlcp.io.internal.history.CutBars;
import org.nanlcp.io.internal.history.Winding;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.RackLedger;

/** The remnants that a re-plan may take: those that the plan has reserved, and free ones. */
final class RemnantsLeft {
    private RemnantsLeft() {}

    static List<Remnant> of(Sql sql, long plan, PlanVersion document, boolean wholeRack) {
        RemnantTable rack = new RemnantTable(sql);
        Unit unit = document.notation.unit();
        Map<Long, Remnant> left = new LinkedHashMap<>();
        for (BarTable.Row bar : new BarTable(sql, plan).onRemnants()) {
            if (bar.remnant() != null) {
                RemnantTable.Row row = rack.get(bar.remnant());
                Remnant taken = Objects.requireNonNull(bar.bundle().takes());
                long before = left.containsKey(row.key()) ? left.get(row.key()).quantity() : Math.max(0, row.free());
                // It keeps the name by which the plan knows it, so that its bar can stay.
                left.put(
                        row.key(),
                        row.remnant()
                                .called(taken.id(), taken.label(), asWeighedNow(taken, row.remnant()))
                                .counted(before + taken.quantity()));
            }
        }
        List<Remnant> own = new ArrayList<>();
        List<RemnantTable.Row> known = new ArrayList<>(wholeRack ? rack.present() : offcuts(rack, plan));
        Map<String, Long> taken = Lot.taken(document.lots);
        for (Stock stock : document.plan.job().stocks()) {
            if (stock.isRemnant()) {
                long spare = stock.quantity().orElse(0) - taken.getOrDefault(stock.id(), 0L);
                Remnant remnant = Remnant.of(
                        Winding.described(stock, document.plan.job()),
                        unit,
                        stock.materials().stream().findFirst().orElse(null),
                        spare);
                List<RemnantTable.Row> rows = rack.matching(remnant);
                known.addAll(rows);
                if (spare > 0 && rows.stream().allMatch(row -> Objects.equals(row.broughtBy(), plan))) {
                    own.add(remnant);
                }
            }
        }
        known.stream()
                .filter(row -> row.free() > 0)
                .forEach(row -> left.putIfAbsent(row.key(), row.remnant().counted(row.free())));
        Map<Remnant, Long> counts = new LinkedHashMap<>();
        Stream.concat(left.values().stream(), own.stream())
                .map(remnant -> unit == null ? remnant.takenAs(null) : remnant)
                .forEach(remnant -> counts.merge(remnant.counted(0), remnant.quantity(), Long::sum));
        return counts.entrySet().stream()
                .map(kind -> kind.getKey().counted(kind.getValue()))
                .toList();
    }

    /** The details that a plan knows of a remnant, with the weight and run length that the rack has by now. */
    private static Map<String, String> asWeighedNow(Remnant known, Remnant onRack) {
        Map<String, String> details = new LinkedHashMap<>(known.details());
        for (Amount.Kind kind : Amount.Kind.values()) {
            Winding.in(onRack.details(), kind).ifPresent(now -> {
                Predicate<String> isFigure = heading -> Winding.unitOf(heading)
                        .filter(one -> one.kind() == kind)
                        .isPresent();
                details.keySet().removeIf(isFigure);
                details.putAll(Winding.with(Map.of(), now));
            });
        }
        return details;
    }

    private static List<RemnantTable.Row> offcuts(RemnantTable rack, long plan) {
        return rack.where("key IN (SELECT offcut FROM bar WHERE plan = ? AND done > 0) ORDER BY key", plan);
    }

    /** It says that the done bars are booked, so that the re-plan does not take them off again. */
    static RackLedger ledger(PlanVersion document) {
        List<CutBars> done = new ArrayList<>(document.history().cut());
        done.addAll(document.filing.booked(document.plan, Lot.among(document.lots, document.filing.ticked())));
        return done.isEmpty()
                ? RackLedger.EMPTY
                : new RackLedger(false, List.of(Booking.entryFor(document.id(), done)));
    }
}
