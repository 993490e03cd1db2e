package org.nanlcp.core.internal.replan;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.core.internal.check.PlanChecker;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.sequence.Dispatch;

/**
 * Old bars that stay and new patterns, as one plan. New bars that are cut as old ones are join their run.
 *
 * @param kept in their old running order
 */
record Mix(List<Lot> kept, List<Pattern> fresh) {

    /** The old patterns in their order. A new one follows the last of its material, or else all. */
    List<Pattern> patterns() {
        Map<List<Object>, Pattern> runs = new LinkedHashMap<>();
        BinaryOperator<Pattern> join = (one, more) -> Lot.repeated(one, one.repeat() + more.repeat());
        kept.forEach(lot -> runs.merge(Cutting.keyOf(lot.pattern()), lot.pattern(), join));
        int old = runs.size();
        fresh.forEach(pattern -> runs.merge(Cutting.keyOf(pattern), pattern, join));
        List<Pattern> all = List.copyOf(runs.values());
        Map<Optional<String>, Integer> lastOld = new HashMap<>();
        IntStream.range(0, old)
                .forEach(index -> lastOld.put(Optional.ofNullable(all.get(index).material()), index));
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> index < old
                        ? index
                        : lastOld.getOrDefault(
                                Optional.ofNullable(all.get(index).material()), old)))
                .map(all::get)
                .toList();
    }

    /** The same, as far as the job's rules on the running order allow. */
    List<Pattern> patterns(Job job) {
        return Cutting.of(patterns()).inAllowedOrder(job).patterns();
    }

    /** For each of those patterns its old bars, by number. */
    List<List<Lot>> keptOf(List<Pattern> patterns) {
        Map<List<Object>, List<Lot>> bySetup = kept.stream()
                .sorted(Comparator.comparingLong(Lot::first))
                .collect(Collectors.groupingBy(lot -> Cutting.keyOf(lot.pattern())));
        return patterns.stream()
                .map(pattern -> bySetup.getOrDefault(Cutting.keyOf(pattern), List.of()))
                .toList();
    }

    /** The deliveries that the old bars' labels settle. */
    List<Delivery> pins(List<Pattern> patterns) {
        return Lot.deliveries(keptOf(patterns));
    }

    /** How good it is for a job; empty if it breaks a rule, or if an old label could not stay right. */
    Optional<Score> score(Job job) {
        List<Pattern> patterns = patterns(job);
        Verdict verdict = PlanChecker.check(job, patterns);
        List<Delivery> pins = pins(patterns);
        if (!verdict.valid() || !Dispatch.possible(job, patterns, pins).equals(pins)) {
            return Optional.empty();
        }
        BigDecimal missing = BigDecimal.ZERO;
        if (job.partial()) {
            long[] cut = new long[job.items().size()];
            new Dispatch(job, patterns, pins, Dispatch.Priority.NONE)
                    .deliveries.forEach(to -> cut[to.item()] += to.pieces());
            for (int index = 0; index < cut.length; index++) {
                Item item = job.items().get(index);
                missing = missing.add(item.length()
                        .multiply(
                                BigDecimal.valueOf(item.isOptional() ? 0 : Math.max(0, item.quantity() - cut[index]))));
            }
        }
        return Optional.of(new Score(missing, verdict.cost(), Lot.bars(kept).count()));
    }

    /** What ranks mixes: the length that a partial plan misses, then the cost, then the old bars that stay. */
    record Score(BigDecimal missing, BigDecimal cost, long keptBars) {
        static final Comparator<Score> BY_COST =
                Comparator.comparing(Score::missing).thenComparing(Score::cost);
        static final Comparator<Score> BEST_FIRST = BY_COST.thenComparingLong(score -> -score.keptBars);
    }
}
