package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.job.Remnant;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.view.Table.Datum;
import org.nanlcp.io.internal.words.Text;

/** The rack after a plan is cut, as a list of stock that reads back whole: the remnants that are left, then the new offcuts. */
public final class RackView {
    public final LengthNotation notation;

    /** Whether the plan takes a remnant that is no longer on the rack. */
    public final boolean lacksRemnants;

    private final Plan plan;
    private final Map<List<@Nullable Object>, Remnant> byKind = new LinkedHashMap<>();

    /** Books a plan on the rows that the rack has now, which need not be those that it was solved with. */
    public RackView(Outcome answer, List<Remnant> now) {
        plan = answer.plans().get(0);
        notation = answer.notation();
        Map<String, Long> used = new HashMap<>();
        plan.patterns().forEach(pattern -> used.merge(pattern.stock(), pattern.repeat(), Long::sum));
        Set<@Nullable String> listed = answer.rack().stream().map(Remnant::id).collect(Collectors.toSet());
        List<Remnant> ofJob = plan.job().stocks().stream()
                .filter(stock -> stock.isRemnant() && !listed.contains(stock.id()))
                .map(stock -> new Remnant(
                        stock.id(),
                        stock,
                        notation.unit(),
                        PlanView.label(stock),
                        stock.materials().stream().findFirst().orElse(null),
                        Map.of()))
                .toList();
        Stream.concat(now.stream(), ofJob.stream())
                .forEach(row -> add(row, row.stock().quantity().orElse(1)));
        List<Remnant> taken = Stream.concat(answer.rack().stream(), ofJob.stream())
                .filter(row -> used.containsKey(row.id()))
                .toList();
        taken.forEach(row -> add(row, -used.getOrDefault(row.id(), 0L)));
        lacksRemnants = byKind.values().stream().anyMatch(row -> count(row) < 0);
        // A row that was at 0 already stays: it may stand for a remnant on loan.
        taken.forEach(row -> byKind.computeIfPresent(key(row), (kind, left) -> count(left) > 0 ? left : null));
        for (Pattern pattern : plan.patterns()) {
            BigDecimal offcut = plan.offcut(pattern);
            if (offcut.signum() > 0) {
                Stock stock =
                        Stock.remnant(offcut).withTrimStart(BigDecimal.ZERO).withTrimEnd(BigDecimal.ZERO);
                Map<String, String> figures = figures(plan.stockOf(pattern), offcut);
                add(new Remnant(null, stock, notation.unit(), null, pattern.material(), figures), pattern.repeat());
            }
        }
    }

    public Table table() {
        Collection<Remnant> rows = byKind.values();
        List<Unit> units = rows.stream()
                .map(Remnant::unit)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        // Every unit is a finite decimal of millimetres.
        Unit unit = units.size() > 1 ? Unit.MM : units.isEmpty() ? notation.unit() : units.get(0);
        String in = unit == null ? "" : " (" + unit.symbol() + ")";
        Map<String, String> details = new LinkedHashMap<>();
        rows.forEach(row -> row.details().keySet().forEach(name -> details.putIfAbsent(Text.fold(name), name)));
        Table.Builder<Remnant> table = new Table.Builder<>("Remnants", rows)
                .column("length" + in, row -> length(row, row.stock().length(), unit))
                .column("quantity", RackView::count)
                .column("material", Remnant::material)
                .column("label", Remnant::label)
                .column("cost", row -> row.stock().cost().orElse(BigDecimal.ZERO), this::number)
                .column("trim start" + in, row -> row.stock().trimStart().map(trim -> length(row, trim, unit)))
                .column("trim end" + in, row -> row.stock().trimEnd().map(trim -> length(row, trim, unit)));
        details.forEach((folded, name) -> table.column(name, row -> detail(row, folded)));
        return table.build();
    }

    private Datum length(Remnant row, BigDecimal value, @Nullable Unit unit) {
        return Datum.of(new Length(value, row.unit(), false).in(unit), this::number);
    }

    private static @Nullable String detail(Remnant row, String folded) {
        Map<String, String> texts = new HashMap<>();
        row.details().forEach((name, text) -> texts.put(Text.fold(name), text));
        return texts.get(folded);
    }

    /** A strip keeps its share of the roll's weight, and all its run length. */
    private Map<String, String> figures(Stock stock, BigDecimal offcut) {
        Map<String, String> figures = new LinkedHashMap<>();
        Job job = plan.job();
        Stock roll = Stream.concat(
                        Stream.of(stock),
                        job.stocks().stream()
                                .filter(other -> !other.isRemnant()
                                        && stock.isRemnant()
                                        && other.materials().isEmpty()))
                .filter(one -> one.weight().isPresent() || one.runLength().isPresent())
                .findFirst()
                .orElse(stock);
        roll.weight()
                .map(weight -> weight.multiply(offcut).divide(roll.length(), new MathContext(7)))
                .ifPresent(share -> figures.put(heading("weight", job.weightUnit()), number(share)));
        roll.runLength().ifPresent(run -> figures.put(heading("run length", job.runLengthUnit()), number(run)));
        return figures;
    }

    private static String heading(String name, Optional<String> unit) {
        return name + unit.map(symbol -> " (" + symbol + ")").orElse("");
    }

    /** Adds so many, to an equal row if there is one. */
    private void add(Remnant row, long count) {
        byKind.merge(key(row), counted(row, count), (known, same) -> counted(known, count(known) + count));
    }

    private static long count(Remnant row) {
        return row.stock().quantity().orElseThrow();
    }

    private static Remnant counted(Remnant row, long count) {
        return new Remnant(
                row.id(), row.stock().withQuantity(count), row.unit(), row.label(), row.material(), row.details());
    }

    private static List<@Nullable Object> key(Remnant row) {
        Stock stock = row.stock();
        return Arrays.asList(
                Decimals.plain(stock.length()),
                row.unit(),
                row.label(),
                row.material(),
                row.details(),
                stock.cost().map(Decimals::plain),
                stock.trimStart().map(Decimals::plain),
                stock.trimEnd().map(Decimals::plain));
    }

    private String number(BigDecimal value) {
        String text = Decimals.unmistakable(value);
        return notation.hasDecimalComma() ? text.replace('.', ',') : text;
    }
}
