package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.job.StockRow;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.number.Unit;

/** The prices of a rack or a stock list: for a weight or a length where all can be said so, and else for one stock. */
record PriceColumn(String heading, Function<StockRow, @Nullable BigDecimal> figure) {
    /** A price that is worked out from a cost has no more digits that mean anything. */
    private static final MathContext DIGITS = new MathContext(9);

    static PriceColumn of(List<StockRow> rows) {
        List<StockRow> priced = rows.stream()
                .filter(row -> row.price() != null && row.price().amount().signum() > 0)
                .toList();
        return byWeight(priced).or(() -> byLength(priced)).orElseGet(() -> new PriceColumn("cost", PriceColumn::each));
    }

    private static Optional<PriceColumn> byLength(List<StockRow> priced) {
        List<Optional<Unit>> per = priced.stream()
                .map(row -> Optional.ofNullable(price(row).per()))
                .distinct()
                .toList();
        return (per.size() == 1 ? per.get(0) : Optional.<Unit>empty())
                .map(unit -> new PriceColumn(
                        "cost/" + unit.symbol(),
                        row -> row.price() != null ? row.price().amount() : each(row)));
    }

    /** A coil that a re-plan gave back has only its cost. It is put in the terms of the first row that is priced by weight. */
    private static Optional<PriceColumn> byWeight(List<StockRow> priced) {
        if (!priced.stream().allMatch(row -> ofUnitWeight(row).isPresent())) {
            return Optional.empty();
        }
        return priced.stream()
                .filter(row -> price(row).perWeight() != null)
                .findFirst()
                .map(model -> {
                    Amount per = Objects.requireNonNull(price(model).perWeight());
                    BigDecimal factor =
                            price(model).amount().divide(ofUnitWeight(model).orElseThrow(), MathContext.DECIMAL128);
                    return new PriceColumn(
                            "cost/" + (per.value().compareTo(BigDecimal.ONE) == 0 ? per.unit() : per),
                            row -> row.price() != null && per.equals(row.price().perWeight())
                                    ? row.price().amount()
                                    : ofUnitWeight(row)
                                            .map(own -> Decimals.denoised(own.multiply(factor, DIGITS)))
                                            .orElse(each(row)));
                });
    }

    /** Empty if it is free, or has no weight. */
    private static Optional<BigDecimal> ofUnitWeight(StockRow row) {
        return row.stock()
                .cost()
                .filter(cost -> cost.signum() > 0)
                .flatMap(cost -> row.stock()
                        .weight()
                        .filter(weight -> weight.signum() > 0)
                        .map(weight -> cost.divide(weight, MathContext.DECIMAL128)));
    }

    private static Price price(StockRow row) {
        return Objects.requireNonNull(row.price());
    }

    private static @Nullable BigDecimal each(StockRow row) {
        return row.stock().cost().orElse(null);
    }
}
