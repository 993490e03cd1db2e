package org.nanlcp.core.internal.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.sequence.Dispatch;
import org.nanlcp.core.internal.solve.Given;

/**
 * Plans on from the uncut bars of a job that is solved as yards. Its materials cannot be taken as jobs of their own, and
 * what a bar leaves for the others depends on the running order, so the search itself keeps the bars that must stay. It
 * first keeps them all, and gives one up only for a cheaper plan.
 */
final class YardKeeper {
    private static final double KEEPING_SHARE = 0.3;

    /** The settled materials may leave no plan, and the rest of the time is for that case. */
    private static final double SETTLED_SHARE = 0.7;

    private final MaterialGroup whole;
    private final Solves solves;
    private final Bars locked;

    /** The group has all of the job's items. */
    YardKeeper(MaterialGroup whole, Solves solves, Bars locked) {
        this.whole = whole;
        this.solves = solves;
        this.locked = locked;
    }

    /** The best plan that keeps the locked bars, or the search that found none. */
    Plan search(Set<String> settled) {
        Bars all = whole.allowedBeside(locked, whole.lots(), solves::hasTime);
        Cutting start = cutting(all);
        if (!all.equals(locked)) {
            Optional<Plan> keeping = tryKeeping(start, all, KEEPING_SHARE);
            if (keeping.filter(plan -> plan.status() == Status.OPTIMAL).isPresent()) {
                return keeping.get();
            }
            start = keeping.map(Cutting::of).orElse(start);
        }
        Cutting from = start;
        Bars fixed = locked.plus(whole.barsOf(settled).within(all));
        return (fixed.equals(locked) ? Optional.<Plan>empty() : tryKeeping(from, fixed, SETTLED_SHARE))
                .orElseGet(() -> solve(from, locked, 1));
    }

    /** The old bars that a plan has, each with the same pieces for the same orders. The locked ones come first. */
    List<Lot> keptIn(Plan plan) {
        Map<List<Object>, Long> rolls = new HashMap<>();
        plan.patterns().forEach(pattern -> rolls.put(Cutting.keyOf(pattern), pattern.repeat()));
        Map<List<Object>, Long> strips = strips(plan);
        List<Lot> kept = new ArrayList<>();
        for (Lot lot : Stream.of(locked, Lot.bars(whole.lots()).minus(locked))
                .flatMap(bars -> Lot.among(whole.lots(), bars).stream())
                .toList()) {
            List<Object> key = Cutting.keyOf(lot.pattern());
            Map<List<Object>, Long> each = new HashMap<>();
            lot.shares().stream()
                    .filter(any -> plan.job().coils().isPresent())
                    .forEach(share -> each.merge(List.of(key, share.item()), share.pieces(), Long::sum));
            long bundles = each.entrySet().stream()
                    .mapToLong(share -> strips.getOrDefault(share.getKey(), 0L) / share.getValue())
                    .reduce(Math.min(lot.bundles(), rolls.getOrDefault(key, 0L) / lot.bundle()), Math::min);
            if (bundles > 0) {
                kept.add(lot.part(new Bars.Range(lot.first(), lot.first() + bundles * lot.bundle() - 1)));
                rolls.merge(key, -bundles * lot.bundle(), Long::sum);
                each.forEach((share, pieces) -> strips.merge(share, -bundles * pieces, Long::sum));
            }
        }
        List<Delivery> pins = new Mix(kept, List.of()).pins(plan.patterns());
        Set<Integer> honoured = Dispatch.possible(plan.job(), plan.patterns(), pins).stream()
                .map(Delivery::item)
                .collect(Collectors.toSet());
        return kept.stream()
                .filter(lot -> lot.shares().stream().allMatch(share -> honoured.contains(share.item())))
                .toList();
    }

    /**
     * A plan with the deliveries of its old bars first. Their patterns keep their order if the job's rules allow that.
     *
     * @param kept in their old running order
     */
    static Cutting around(List<Lot> kept, Plan plan) {
        Map<List<Object>, Long> old = new HashMap<>();
        kept.forEach(lot -> old.merge(Cutting.keyOf(lot.pattern()), lot.count(), Long::sum));
        Mix mix = new Mix(
                kept,
                plan.patterns().stream()
                        .map(pattern ->
                                Lot.repeated(pattern, pattern.repeat() - old.getOrDefault(Cutting.keyOf(pattern), 0L)))
                        .filter(pattern -> pattern.repeat() > 0)
                        .toList());
        Map<List<Object>, Pattern> asBefore =
                mix.patterns().stream().collect(Collectors.toMap(Cutting::keyOf, pattern -> pattern));
        Cutting inOldOrder = pinned(mix, mix.patterns(), plan).inAllowedOrder(plan.job());
        return inOldOrder.verdict(plan.job()).valid()
                ? inOldOrder
                : pinned(
                        mix,
                        plan.patterns().stream()
                                .map(pattern -> asBefore.getOrDefault(Cutting.keyOf(pattern), pattern))
                                .toList(),
                        plan);
    }

    private static Cutting pinned(Mix mix, List<Pattern> patterns, Plan plan) {
        List<Delivery> pins = new ArrayList<>(mix.pins(patterns));
        Map<List<Object>, Integer> places = new HashMap<>();
        patterns.forEach(pattern -> places.put(Cutting.keyOf(pattern), places.size()));
        Map<List<Object>, Long> left = strips(plan);
        pins.forEach(pin -> left.computeIfPresent(
                List.of(Cutting.keyOf(patterns.get(pin.pattern())), pin.item()),
                (share, pieces) -> pieces - pin.pieces()));
        left.forEach((share, pieces) -> {
            if (pieces > 0) {
                pins.add(
                        new Delivery(Objects.requireNonNull(places.get(share.get(0))), (Integer) share.get(1), pieces));
            }
        });
        return new Cutting(patterns, pins);
    }

    /** In a coil plan, the strips that each pattern has for each order. */
    private static Map<List<Object>, Long> strips(Plan plan) {
        Map<List<Object>, Long> strips = new LinkedHashMap<>();
        Cutting.of(plan)
                .pins()
                .forEach(to -> strips.merge(
                        List.of(Cutting.keyOf(plan.patterns().get(to.pattern())), to.item()), to.pieces(), Long::sum));
        return strips;
    }

    /** Empty if those bars leave no plan, or break the cap by themselves. */
    private Optional<Plan> tryKeeping(Cutting start, Bars fixed, double share) {
        Cutting kept = cutting(fixed);
        return kept.keepsCap(whole.job())
                ? Optional.of(solve(start, fixed, share))
                        .filter(plan -> plan.diagnosis().isEmpty())
                : Optional.empty();
    }

    private Plan solve(Cutting start, Bars fixed, double share) {
        return solves.from(
                whole.job().toBuilder().minRun(whole.minRun()).build(), new Given(start, cutting(fixed)), share);
    }

    private Cutting cutting(Bars bars) {
        Mix mix = new Mix(Lot.among(whole.lots(), bars), List.of());
        return new Cutting(mix.patterns(), whole.job().coils().isPresent() ? mix.pins(mix.patterns()) : List.of());
    }
}
