package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;

/** What a plan takes of one stock, for one material. */
public record Purchase(Stock stock, @Nullable String material, long count, BigDecimal each, BigDecimal cost) {
    /** The buying list, in running order. */
    public static List<Purchase> of(Plan plan) {
        return withRemnants(plan).stream()
                .filter(line -> !line.stock.isRemnant())
                .toList();
    }

    static List<Purchase> withRemnants(Plan plan) {
        BigDecimal longest = plan.job().stocks().stream()
                .filter(stock -> !stock.isRemnant())
                .map(Stock::length)
                .max(BigDecimal::compareTo)
                .orElse(BigDecimal.ONE);
        List<Purchase> list = new ArrayList<>();
        for (List<Pattern> patterns :
                PlanView.group(plan, pattern -> Arrays.asList(pattern.stock(), pattern.material()))) {
            Stock stock = plan.stockOf(patterns.get(0));
            long count = PlanView.rolls(patterns);
            LongFunction<BigDecimal> cost = rolls -> stock.cost()
                    .map(each -> each.multiply(BigDecimal.valueOf(rolls)))
                    .orElseGet(() ->
                            stock.length().multiply(BigDecimal.valueOf(rolls)).divide(longest, MathContext.DECIMAL64));
            list.add(new Purchase(stock, patterns.get(0).material(), count, cost.apply(1), cost.apply(count)));
        }
        return list;
    }
}
