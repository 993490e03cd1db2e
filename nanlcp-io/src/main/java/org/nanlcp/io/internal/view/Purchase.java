package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;

/** What a plan takes of one stock that is no remnant, for one material. */
public record Purchase(Stock stock, @Nullable String material, long count, BigDecimal each, BigDecimal cost) {
    /** The buying list, in running order. */
    public static List<Purchase> of(Plan plan) {
        BigDecimal longest = plan.job().stocks().stream()
                .filter(stock -> !stock.isRemnant())
                .map(Stock::length)
                .max(BigDecimal::compareTo)
                .orElse(BigDecimal.ONE);
        Map<List<@Nullable String>, List<Pattern>> groups = plan.patterns().stream()
                .filter(pattern -> !plan.stockOf(pattern).isRemnant())
                .collect(Collectors.groupingBy(
                        pattern -> Arrays.asList(pattern.stock(), pattern.material()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Purchase> list = new ArrayList<>();
        for (List<Pattern> patterns : groups.values()) {
            Stock stock = plan.stockOf(patterns.get(0));
            long count = patterns.stream().mapToLong(Pattern::repeat).sum();
            LongFunction<BigDecimal> cost = rolls -> stock.cost()
                    .map(each -> each.multiply(BigDecimal.valueOf(rolls)))
                    .orElseGet(() ->
                            stock.length().multiply(BigDecimal.valueOf(rolls)).divide(longest, MathContext.DECIMAL64));
            list.add(new Purchase(stock, patterns.get(0).material(), count, cost.apply(1), cost.apply(count)));
        }
        return list;
    }
}
