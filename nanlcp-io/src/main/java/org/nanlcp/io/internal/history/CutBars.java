package org.nanlcp.io.internal.history;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.api.internal.Lot;

/**
 * Bars that are cut alike, with all that booking them needs. They outlive the job that they were planned for.
 *
 * @param offcut what each leaves to keep, still without its id
 * @param bundle the bars that are cut together; their offcuts stay together, under one id
 * @param pieces what they give in all
 */
public record CutBars(
        Bars.Range bars,
        Stock stock,
        @Nullable String material,
        @Nullable Stock offcut,
        long bundle,
        List<Pieces> pieces) {
    /** So many pieces of one part. */
    public record Pieces(String id, BigDecimal length, long count) {}

    public static CutBars of(Plan plan, Lot lot) {
        Pattern pattern = lot.pattern();
        Stock stock = plan.stockOf(pattern);
        BigDecimal left = plan.offcut(pattern);
        List<Pieces> pieces = lot.shares().stream()
                .map(share -> new Pieces(
                        partName(plan.job(), share.item()),
                        plan.job().items().get(share.item()).length(),
                        share.pieces() * lot.bundles()))
                .toList();
        return new CutBars(
                lot.range(),
                stock,
                pattern.material(),
                left.signum() > 0 ? Offcuts.of(plan.job(), stock, pattern.material(), left) : null,
                lot.bundle(),
                pieces);
    }

    /** What the label of an item's piece calls it. */
    public static String partName(Job job, int item) {
        return job.items().get(item).id().orElse("Item " + (item + 1));
    }

    public static Bars numbers(List<CutBars> all) {
        return Bars.of(all.stream().map(CutBars::bars).toList());
    }

    /** The parts of some that are among these bars. They do not list their pieces. */
    public static List<CutBars> among(List<CutBars> all, Bars wanted) {
        return all.stream()
                .flatMap(cut -> Bars.of(cut.bars.first(), cut.bars.last()).within(wanted).ranges().stream()
                        .map(range -> new CutBars(range, cut.stock, cut.material, cut.offcut, cut.bundle, List.of())))
                .toList();
    }

    /** Their offcuts as stock, each under its id. */
    public List<Stock> offcuts(PlanId plan) {
        List<Stock> offcuts = new ArrayList<>();
        for (long bar = bars.first(), count; offcut != null && bar <= bars.last(); bar += count) {
            count = bar > PlanId.LAST_NAMED ? bars.last() + 1 - bar : bundle;
            Map<String, String> details = new LinkedHashMap<>(Map.of(StockName.ID, plan.offcut(bar)));
            details.putAll(offcut.details());
            offcuts.add(offcut.withId(plan.offcut(bar)).withQuantity(count).withDetails(details));
        }
        return offcuts;
    }
}
