package org.nanlcp.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;

/** Works out a list's decimal mark and unit from all its numbers together, and refuses where they leave a doubt. */
final class NumberStyle {
    final DecimalMark mark;
    final @Nullable Unit unit;
    final boolean fractions;
    /** The unit of the numbers that name none. */
    private final @Nullable Unit bareUnit;

    private final List<Grid.Row> rows;
    private final Columns columns;

    /**
     * Reads the style.
     *
     * @param namedUnit the unit that the user gave for numbers without one
     * @param stock the longest stock, which rules out a reading that does not fit
     */
    NumberStyle(
            Grid grid,
            List<Grid.Row> rows,
            Columns columns,
            @Nullable DecimalMark namedMark,
            @Nullable Unit namedUnit,
            @Nullable Measure stock) {
        this.rows = rows;
        this.columns = columns;
        int column = columns.of(Heading.Role.LENGTH);
        Unit headed = columns.unit(column).orElse(null);
        mark = namedMark != null ? namedMark : findMark(grid, headed != null ? headed : namedUnit, stock);
        List<Measure> lengths = rows.stream()
                .flatMap(row -> row.cell(column).measure(mark).stream())
                .toList();
        Set<Unit> inCells = lengths.stream()
                .map(Measure::unit)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Unit.class)));
        fractions = lengths.stream().anyMatch(Measure::fractional);
        Unit common = inCells.size() == 1
                ? inCells.iterator().next()
                : inCells.stream().allMatch(Unit::isImperial) ? Unit.IN : Unit.MM;
        unit = namedUnit != null ? namedUnit : headed != null ? headed : !inCells.isEmpty() ? common : implied(stock);
        bareUnit = headed != null ? headed : unit;
        if (headed == null
                && namedUnit == null
                && inCells.stream().anyMatch(other -> other != Unit.MM && other != Unit.IN)
                && lengths.stream().anyMatch(length -> length.unit() == null)) {
            throw new InvalidInputException(
                    "some lengths name a unit and some do not; give the unit of the bare numbers with --unit mm|cm|m|in|ft");
        }
    }

    /** A cell's length in the list's unit. */
    Optional<BigDecimal> length(Grid.Cell cell) {
        return cell.measure(mark)
                .map(measure -> new Measure(measure.value(), measure.unit() == null ? bareUnit : measure.unit(), false)
                        .in(unit));
    }

    /** Bare numbers share the stock's unit only if that is one in which lists are usually written. */
    private @Nullable Unit implied(@Nullable Measure stock) {
        Unit ofStock = stock == null ? null : stock.unit();
        return ofStock == Unit.MM || ofStock == Unit.IN ? ofStock : ofStock == Unit.FT && fractions ? Unit.IN : null;
    }

    private DecimalMark findMark(Grid grid, @Nullable Unit bare, @Nullable Measure stock) {
        Map<DecimalMark, String> evidence = new EnumMap<>(DecimalMark.class);
        List<String> doubts = new ArrayList<>();
        boolean commaGroups = true;
        for (Grid.Row row : rows) {
            for (Heading.Role role : List.of(Heading.Role.LENGTH, Heading.Role.QUANTITY, Heading.Role.COST)) {
                Grid.Cell cell = row.cell(columns.of(role));
                if (cell.exact() || (cell.text().indexOf('.') < 0 && cell.text().indexOf(',') < 0)) {
                    continue;
                }
                Optional<String> point = reading(cell, role, DecimalMark.POINT);
                Optional<String> comma = reading(cell, role, DecimalMark.COMMA);
                String place =
                        "row " + row.number() + ", " + columns.name(columns.of(role)) + ": \"" + cell.text() + "\"";
                if (point.isPresent() != comma.isPresent()) {
                    evidence.putIfAbsent(point.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA, place);
                } else if (!point.equals(comma)) {
                    doubts.add(place + " may be " + point.orElse("") + " or " + comma.orElse(""));
                    commaGroups &= cell.text().contains(",");
                }
            }
        }
        if (evidence.size() > 1) {
            throw new InvalidInputException(
                    evidence.get(DecimalMark.POINT) + " has a decimal point, but " + evidence.get(DecimalMark.COMMA)
                            + " a decimal comma; use one, and name it with --decimal point|comma");
        }
        if (!evidence.isEmpty() || doubts.isEmpty()) {
            return evidence.containsKey(DecimalMark.COMMA) ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        List<DecimalMark> fitting = Arrays.stream(DecimalMark.values())
                .filter(candidate -> fits(candidate, bare, stock))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (grid.commaSeparated() && commaGroups) {
            return DecimalMark.POINT;
        }
        throw new InvalidInputException(doubts.get(0) + "; say which with --decimal point or --decimal comma");
    }

    private static Optional<String> reading(Grid.Cell cell, Heading.Role role, DecimalMark candidate) {
        return role == Heading.Role.QUANTITY
                ? cell.count(candidate).map(String::valueOf)
                : cell.measure(candidate)
                        .map(measure -> Notation.plain(measure.value()).toPlainString());
    }

    private boolean fits(DecimalMark candidate, @Nullable Unit bare, @Nullable Measure stock) {
        return stock == null
                || rows.stream()
                        .flatMap(row -> row.cell(columns.of(Heading.Role.LENGTH)).measure(candidate).stream())
                        .allMatch(length ->
                                length.value().compareTo(stock.in(length.unit() == null ? bare : length.unit())) <= 0);
    }
}
