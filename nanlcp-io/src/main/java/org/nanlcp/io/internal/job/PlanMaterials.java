package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Item;
import org.nanlcp.api.Pattern;
import org.nanlcp.io.internal.cutlist.material.Material;
import org.nanlcp.io.internal.number.Decimals;

/**
 * Gives a saved plan's patterns the names that a cut list's materials have now. A pattern of "S355" is of whichever
 * profile in S355 has its lengths on order. One that fits no material stays as it is, for the checker to name.
 */
final class PlanMaterials {
    /** For each material, the pieces of each length that no pattern has cut yet. */
    private final Map<String, Map<BigDecimal, Long>> open = new LinkedHashMap<>();

    private PlanMaterials(List<Item> items) {
        for (Item item : items) {
            item.material()
                    .ifPresent(name -> open.computeIfAbsent(name, key -> new HashMap<>())
                            .merge(Decimals.plain(item.length()), item.quantity(), Long::sum));
        }
    }

    static List<Pattern> rename(List<Pattern> patterns, List<Item> items) {
        PlanMaterials materials = new PlanMaterials(items);
        boolean someUnnamed = items.stream().anyMatch(item -> item.material().isEmpty());
        List<Pattern> renamed = new ArrayList<>();
        for (Pattern pattern : patterns) {
            boolean known = pattern.material() == null ? someUnnamed : materials.open.containsKey(pattern.material());
            renamed.add(known || materials.open.isEmpty() ? pattern : materials.rename(pattern));
        }
        return renamed;
    }

    private Pattern rename(Pattern pattern) {
        String written = pattern.material();
        Pattern best = pattern;
        long leastSurplus = Long.MAX_VALUE;
        for (Map.Entry<String, Map<BigDecimal, Long>> material : open.entrySet()) {
            Map<BigDecimal, Long> due = material.getValue();
            if (pattern.cuts().stream().allMatch(cut -> due.containsKey(Decimals.plain(cut.length())))
                    && (written == null || Material.named(written).matches(Material.named(material.getKey())))) {
                long surplus = pattern.cuts().stream()
                        .mapToLong(cut ->
                                Math.max(0, pieces(pattern, cut) - due.getOrDefault(Decimals.plain(cut.length()), 0L)))
                        .sum();
                if (surplus < leastSurplus) {
                    leastSurplus = surplus;
                    best = new Pattern(pattern.stock(), material.getKey(), pattern.repeat(), pattern.cuts());
                }
            }
        }
        Map<BigDecimal, Long> due = open.getOrDefault(best.material(), new HashMap<>());
        pattern.cuts().forEach(cut -> due.merge(Decimals.plain(cut.length()), -pieces(pattern, cut), Long::sum));
        return best;
    }

    private static long pieces(Pattern pattern, Cut cut) {
        return (long) Math.min(Integer.MAX_VALUE, (double) cut.count() * (double) pattern.repeat());
    }
}
