package org.nanlcp.core.internal.replan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.core.internal.check.PlanChecker;
import org.nanlcp.core.internal.sequence.Cutting;

/**
 * Looks for the plan that keeps the most old bars, among those that cost no more than the best one known. A trial holds
 * some bars fixed, and solves what is left.
 *
 * <p>It first frees the emptiest bars, twice as many each time, until that reaches the cost. It then takes them back one
 * lot at a time. Last it tries every smaller choice of bars to free, which settles a small group exactly.
 */
final class Keeper {
    private static final int MOST_TRIALS = 400;
    private static final int MOST_STEPS = 20_000;

    private final MaterialGroup group;
    private final Solves solves;
    private final Bars fixed;
    private final Set<String> settled;

    /** The lots that may go, the emptiest first. */
    private final List<Lot> loose;

    private final Set<Bars> tried = new HashSet<>();
    private @Nullable Mix best;
    private Mix.@Nullable Score score;
    private int steps;

    /** The fixed bars stay in any case; those of the settled materials are among them. */
    Keeper(MaterialGroup group, Solves solves, Bars fixed, Set<String> settled) {
        this.group = group;
        this.solves = solves;
        this.fixed = fixed;
        this.settled = settled;
        loose = Lot.among(group.lots(), Lot.bars(group.lots()).minus(fixed)).stream()
                .sorted(Comparator.comparingDouble(group::waste).reversed().thenComparingLong(lot -> -lot.first()))
                .toList();
    }

    Optional<Mix> best() {
        return Optional.ofNullable(best);
    }

    Optional<Mix.Score> score() {
        return Optional.ofNullable(score);
    }

    /** What is left beside the fixed bars alone. */
    Job rest() {
        return group.rest(Lot.among(group.lots(), fixed), settled).build();
    }

    /** Takes in new patterns for that rest. */
    void offer(List<Pattern> fresh) {
        offer(fixed, fresh);
    }

    void search() {
        long bundles = loose.stream().mapToLong(Lot::bundles).sum();
        for (long freed = 0;
                freed < bundles && freed < freed() && (freed == 0 || goesOn());
                freed = Math.max(1, 2 * freed)) {
            attempt(allBut(freed));
        }
        for (int index = loose.size() - 1; index >= 0 && best != null && goesOn(); index--) {
            takeBack(loose.get(index));
        }
        for (long freed = 1; freed < freed() && freed < bundles && goesOn(); freed++) {
            freeAny(freed, 0, Lot.bars(group.lots()));
        }
    }

    /** Solves what the best choice leaves once more, now for the ties too. */
    void polish() {
        if (best != null && !best.fresh().isEmpty()) {
            Job rest = group.rest(best.kept(), settled).build();
            Job started = PlanChecker.check(rest, best.fresh()).valid()
                    ? rest.toBuilder().start(best.fresh()).build()
                    : rest;
            offer(Lot.bars(best.kept()), solves.inFull(started, 1).patterns());
        }
    }

    private Bars kept() {
        return best == null ? fixed : Lot.bars(best.kept());
    }

    /** The bundles that the best mix does without; more than any if there is none. */
    private long freed() {
        return best == null
                ? Long.MAX_VALUE
                : Lot.bars(loose).minus(kept()).count() / group.job().runMultiple();
    }

    private boolean goesOn() {
        return tried.size() < MOST_TRIALS && steps < MOST_STEPS && solves.hasTime();
    }

    /** All bars but the emptiest so many bundles, and but those that pass a limit since an order or the stock has shrunk. */
    private Bars allBut(long bundles) {
        List<Bars.Range> ranges = new ArrayList<>(fixed.ranges());
        long left = bundles;
        for (Lot lot : loose) {
            long freed = Math.min(left, lot.bundles());
            ranges.addAll(lot.bars().first(lot.count() - freed * lot.bundle()).ranges());
            left -= freed;
        }
        Bars wanted = Bars.of(ranges);
        List<Lot> fullestFirst = new ArrayList<>(Lot.among(loose, wanted));
        Collections.reverse(fullestFirst);
        return group.allowedBeside(fixed, fullestFirst, solves::hasTime);
    }

    private void takeBack(Lot lot) {
        group.withMost(kept(), lot.bars().minus(kept()), bars -> goesOn() && attempt(bars));
    }

    /** Tries each way to free so many more bundles, from this lot on. Returns whether one was better. */
    private boolean freeAny(long bundles, int from, Bars kept) {
        if (bundles == 0) {
            return attempt(kept);
        }
        for (int index = from; index < loose.size() && goesOn(); index++) {
            Lot lot = loose.get(index);
            for (long freed = Math.min(bundles, lot.bundles()); freed > 0 && goesOn(); freed--) {
                steps++;
                long last = lot.range().last();
                if (freeAny(bundles - freed, index + 1, kept.minus(Bars.of(last - freed * lot.bundle() + 1, last)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean allows(Bars kept) {
        return group.allows(Lot.among(group.lots(), kept));
    }

    private boolean attempt(Bars kept) {
        if (!allows(kept) || !tried.add(kept)) {
            return false;
        }
        List<Lot> lots = Lot.among(group.lots(), kept);
        BigDecimal most =
                score == null || group.job().partial() ? null : score.cost().subtract(group.materialCost(lots));
        return (most == null || most.signum() >= 0)
                && offer(
                        kept,
                        solves.trial(group.rest(lots, settled).build(), most).patterns());
    }

    /** Keeps a mix if it is no worse. New bars that equal old ones are those, if their labels can stay. */
    private boolean offer(Bars kept, List<Pattern> fresh) {
        if (!take(new Mix(Lot.among(group.lots(), kept), fresh))) {
            return false;
        }
        Map<List<Object>, Pattern> left = new LinkedHashMap<>();
        fresh.forEach(pattern -> left.put(Cutting.keyOf(pattern), pattern));
        List<Bars.Range> all = new ArrayList<>(kept.ranges());
        for (Lot lot : Lot.among(loose, Lot.bars(loose).minus(kept))) {
            left.computeIfPresent(Cutting.keyOf(lot.pattern()), (setup, twin) -> {
                all.addAll(lot.bars().first(twin.repeat()).ranges());
                return twin.repeat() > lot.count() ? Lot.repeated(twin, twin.repeat() - lot.count()) : null;
            });
        }
        take(new Mix(Lot.among(group.lots(), Bars.of(all)), List.copyOf(left.values())));
        return true;
    }

    private boolean take(Mix mix) {
        Optional<Mix.Score> found =
                mix.score(group.job()).filter(next -> score == null || Mix.Score.BEST_FIRST.compare(next, score) <= 0);
        if (found.isPresent()) {
            best = mix;
            score = found.get();
        }
        return found.isPresent();
    }
}
