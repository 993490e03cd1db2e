package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the bar with which each order of a plan is complete. */
final class Completion {
    private Completion() {}

    /** For each item, the bar with the last piece that it ordered or gets; in a bundle, the last bar of that. Else 0. */
    static long[] of(Plan plan) {
        List<Item> items = plan.job().items();
        long[] bar = new long[items.size()];
        long[] had = new long[items.size()];
        long bundle = plan.job().runMultiple();
        Map<BigDecimal, Long> perBar = new TreeMap<>();
        Map<BigDecimal, Long> given = new TreeMap<>();
        int pattern = -1;
        for (Delivery to : plan.deliveries()) {
            if (to.pattern() != pattern) {
                pattern = to.pattern();
                given.clear();
                perBar.clear();
                plan.patterns().get(pattern).cuts().forEach(cut -> perBar.merge(cut.length(), cut.count(), Long::sum));
            }
            Item item = items.get(to.item());
            long before = given.merge(item.length(), to.pieces(), Long::sum) - to.pieces();
            long wanted = plan.job().orders().window(item).isPresent()
                    ? to.pieces()
                    : Math.min(to.pieces(), item.quantity() - had[to.item()]);
            if (wanted > 0) {
                long bundles = (before + wanted - 1) / (perBar.getOrDefault(item.length(), 1L) * bundle) + 1;
                bar[to.item()] = plan.bars(pattern).first(bundles * bundle).last();
            }
            had[to.item()] += to.pieces();
        }
        return bar;
    }
}
