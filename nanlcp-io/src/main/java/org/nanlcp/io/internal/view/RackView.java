package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.history.Winding;
import org.nanlcp.io.internal.job.Inventory;
import org.nanlcp.io.internal.job.StockRow;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.view.Table.Datum;

/** A rack or a stock list as a table that reads back whole. */
public final class RackView {
    private final Inventory file;
    private final LengthNotation notation;

    /** The notation gives the decimal mark, and the unit of a file with no rows. */
    public RackView(Inventory file, LengthNotation notation) {
        this.file = file;
        this.notation = notation;
    }

    public Table table() {
        List<StockRow> rows = file.rows();
        List<Unit> units = rows.stream()
                .map(StockRow::unit)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        // Every unit is a finite decimal of millimetres, and feet are one of inches.
        Unit common = units.stream().allMatch(Unit::isImperial) ? Unit.IN : Unit.MM;
        Unit unit = units.size() > 1 ? common : units.isEmpty() ? notation.unit() : units.get(0);
        String in = unit == null ? "" : " (" + unit.symbol() + ")";
        PriceColumn prices = PriceColumn.of(rows);
        Table.Builder<StockRow> table = new Table.Builder<>(file.isRack() ? "Remnants" : "Stock", rows)
                .column("length" + in, row -> length(row, row.written().length(), unit))
                .column("quantity", row -> row.stock().quantity())
                .column("material", StockRow::material)
                .column(StockName.LABEL, StockRow::label)
                .column(prices.heading(), prices.figure(), this::number)
                .column("trim start" + in, row -> row.written().trimStart().map(trim -> length(row, trim, unit)))
                .column("trim end" + in, row -> row.written().trimEnd().map(trim -> length(row, trim, unit)));
        Map<String, String> details = new LinkedHashMap<>();
        rows.forEach(row -> row.stock()
                .details()
                .keySet()
                .forEach(name -> details.putIfAbsent(name.toLowerCase(Locale.ROOT), name)));
        details.remove(StockName.LABEL);
        Map<Amount.Kind, Amount> figures = new EnumMap<>(Amount.Kind.class);
        for (String name : details.values()) {
            Amount one = Winding.unitOf(name).orElse(null);
            Amount first = one == null ? null : figures.putIfAbsent(one.kind(), one);
            if (one != null && first == null) {
                table.column(
                        name, row -> figure(row, one).orElseGet(() -> Datum.of(StockName.detail(row.stock(), name))));
            } else if (one == null
                    || !one.convertsTo(Objects.requireNonNull(first).unit())) {
                table.column(name, row -> StockName.detail(row.stock(), name));
            }
        }
        return table.column(file.ledger().heading(), row -> null).build();
    }

    /** Weights in several units stand in one column, and so do run lengths, since a list has only one of each. */
    private Optional<Datum> figure(StockRow row, Amount column) {
        return Winding.in(row.stock().details(), column.kind())
                .filter(own -> own.convertsTo(column.unit()))
                .map(own -> Datum.of(own.in(column.unit()), this::number));
    }

    private Datum length(StockRow row, BigDecimal value, @Nullable Unit unit) {
        return Datum.of(new Length(value, row.unit(), false).in(unit), this::number);
    }

    private String number(BigDecimal value) {
        String text = Decimals.unmistakable(value);
        return notation.hasDecimalComma() ? text.replace('.', ',') : text;
    }
}
