package org.nanlcp.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What each order of a plan bears of its stock and setups. The shares and the offcuts' value add up to those exactly. */
final class CostShares {
    private static final int DECIMALS = 9;

    /** Enough that a rate for each unit of length is still right to a billionth over the largest order. */
    private static final int WORKING_DECIMALS = 32;

    final List<BigDecimal> ofItems;
    final BigDecimal offcutValue;

    CostShares(Plan plan) {
        Job job = plan.job();
        BigDecimal longest = job.stocks().stream()
                .filter(stock -> !stock.isRemnant())
                .map(Stock::length)
                .max(BigDecimal::compareTo)
                .orElse(BigDecimal.ONE);
        BigDecimal kept = BigDecimal.ZERO;
        List<BigDecimal> perLength = new ArrayList<>();
        long[] barsOfSetup = new long[plan.setups()];
        IntStream.range(0, plan.patterns().size())
                .forEach(index -> barsOfSetup[plan.setupOf(index)] +=
                        plan.patterns().get(index).repeat());
        for (int index = 0; index < plan.patterns().size(); index++) {
            Pattern pattern = plan.patterns().get(index);
            Stock stock = plan.stockOf(pattern);
            BigDecimal bars = BigDecimal.valueOf(pattern.repeat());
            BigDecimal cost = stock.cost()
                    .orElseGet(() -> quotient(stock.length(), longest))
                    .multiply(bars);
            BigDecimal offcuts = job.offcutValue().signum() == 0
                    ? BigDecimal.ZERO
                    : quotient(cost.multiply(job.offcutValue()).multiply(plan.offcut(pattern)), stock.length());
            kept = kept.add(offcuts);
            BigDecimal setup =
                    quotient(job.setupCost().multiply(bars), BigDecimal.valueOf(barsOfSetup[plan.setupOf(index)]));
            perLength.add(quotient(
                    cost.subtract(offcuts).add(setup), pattern.usedLength().multiply(bars)));
        }
        List<BigDecimal> exact = new ArrayList<>(Collections.nCopies(job.items().size(), BigDecimal.ZERO));
        for (Delivery to : plan.deliveries()) {
            BigDecimal length = job.items().get(to.item()).length().multiply(BigDecimal.valueOf(to.pieces()));
            exact.set(to.item(), exact.get(to.item()).add(length.multiply(perLength.get(to.pattern()))));
        }
        offcutValue = kept.setScale(DECIMALS, RoundingMode.HALF_EVEN);
        exact.replaceAll(share -> share.setScale(DECIMALS, RoundingMode.HALF_EVEN));
        // The largest share takes what rounding has left, which is some billionths.
        BigDecimal left = exact.stream()
                .reduce(plan.cost().subtract(plan.shortCost()).subtract(offcutValue), BigDecimal::subtract);
        if (!plan.deliveries().isEmpty()) {
            int largest = exact.indexOf(Collections.max(exact));
            exact.set(largest, exact.get(largest).add(left));
        }
        ofItems = exact;
    }

    /** The sums for each value of a detail, or of the label or material, in the order of the items. */
    Map<String, BigDecimal> summed(Job job, String name) {
        Map<String, BigDecimal> sums = new LinkedHashMap<>();
        boolean isDetail = job.items().stream().anyMatch(item -> item.details().containsKey(name));
        for (int index = 0; index < ofItems.size(); index++) {
            Item item = job.items().get(index);
            Optional<String> value = isDetail
                    ? Optional.ofNullable(item.details().get(name))
                    : name.equals("label") ? item.id() : item.material().filter(any -> name.equals("material"));
            sums.merge(value.orElse(""), ofItems.get(index), BigDecimal::add);
        }
        return Collections.unmodifiableMap(sums);
    }

    private static BigDecimal quotient(BigDecimal amount, BigDecimal by) {
        return amount.divide(by, WORKING_DECIMALS, RoundingMode.HALF_EVEN);
    }
}
