package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the machine does for each pattern of a plan: the setup that it runs in, and the parts that it cross-cuts. */
final class Setups {
    /** For each pattern, the index of its setup. */
    final int[] ofPattern;

    final long[] parts;
    final int count;

    Setups(Job job, List<Pattern> patterns, List<Delivery> deliveries) {
        ofPattern = new int[patterns.size()];
        Map<List<@Nullable Object>, Integer> known = new HashMap<>();
        Arrays.setAll(
                ofPattern,
                index -> job.coils().isEmpty()
                        ? index
                        : known.computeIfAbsent(knives(job, patterns.get(index)), knives -> known.size()));
        count = job.coils().isEmpty() ? patterns.size() : known.size();
        parts = new long[patterns.size()];
        Arrays.fill(parts, 1);
        for (Delivery to : deliveries) {
            Item item = job.items().get(to.item());
            if (item.maxPieceWeight().isPresent()) {
                job.stock(patterns.get(to.pattern()).stock())
                        .ifPresent(stock ->
                                parts[to.pattern()] = Math.max(parts[to.pattern()], Amounts.parts(job, item, stock)));
            }
        }
    }

    private static List<@Nullable Object> knives(Job job, Pattern pattern) {
        Map<BigDecimal, Long> cuts = new TreeMap<>();
        pattern.cuts().forEach(cut -> cuts.merge(cut.length().stripTrailingZeros(), cut.count(), Long::sum));
        Object place = job.stock(pattern.stock())
                .<Object>map(stock -> List.of(
                        stock.length().stripTrailingZeros(),
                        stock.trimStart().orElse(job.trimStart()).stripTrailingZeros()))
                .orElse(pattern.stock());
        return Arrays.asList(pattern.material(), place, cuts);
    }
}
