package org.nanlcp.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;

/** Which column of a grid holds what, from its header or, without one, from its numbers. */
final class Columns {
    private static final int HEADER_SEARCH_ROWS = 50;
    /** Lengths that are all below this share of the stock are more likely to be quantities. */
    private static final double PLAUSIBLE_SHARE = 0.02;

    /** The rows below the header. */
    final List<Grid.Row> body;

    final Grid.@Nullable Row header;
    private final Grid.@Nullable Row units;
    private final Map<Heading.Role, Integer> found = new EnumMap<>(Heading.Role.class);
    private final Grid grid;
    private final double stockLength;

    /** Finds the columns. The longest stock's length, or NaN, helps to tell lengths from quantities. */
    Columns(Grid grid, @Nullable String lengthColumn, @Nullable String quantityColumn, double stockLength) {
        this.grid = grid;
        this.stockLength = stockLength;
        int headerIndex = grid.typed() ? -1 : headerIndex(grid);
        int first = headerIndex + 1;
        while (headerIndex < 0
                && first < grid.rows().size()
                && isProse(grid.rows().get(first))) {
            first++;
        }
        boolean named = headerIndex >= 0
                || (!grid.typed() && first > 0 && grid.rows().get(first - 1).width() > 1);
        header = named ? grid.rows().get(first - 1) : null;
        units = named && first < grid.rows().size() && isUnits(grid.rows().get(first))
                ? grid.rows().get(first++)
                : null;
        body = grid.rows().subList(first, grid.rows().size());
        if (body.isEmpty()) {
            throw new InvalidInputException(
                    "the order is empty: no row has a length; write one length and its quantity in each row");
        }
        if (lengthColumn != null) {
            found.put(Heading.Role.LENGTH, locate(lengthColumn));
        }
        if (quantityColumn != null) {
            found.put(Heading.Role.QUANTITY, locate(quantityColumn));
        }
        readHeader();
        inferFromNumbers();
    }

    static boolean hasHeader(Grid grid) {
        return headerIndex(grid) >= 0;
    }

    /** The column's index, or -1. */
    int of(Heading.Role role) {
        return found.getOrDefault(role, -1);
    }

    /** The unit that a column's name, or a row of units below it, gives. */
    Optional<Unit> unit(int column) {
        return Stream.of(header, units)
                .filter(Objects::nonNull)
                .flatMap(row -> Heading.unitOf(row.cell(column).text()).stream())
                .findFirst();
    }

    /** The column as a message names it. */
    String name(int column) {
        String heading = header == null ? "" : header.cell(column).text();
        return "column " + (column + 1) + (heading.isEmpty() ? "" : " (" + heading + ")");
    }

    private static int headerIndex(Grid grid) {
        int best = -1;
        long most = 0;
        for (int index = 0; index < Math.min(HEADER_SEARCH_ROWS, grid.rows().size()); index++) {
            List<Grid.Cell> cells = grid.rows().get(index).cells();
            boolean numeric = cells.stream().anyMatch(Grid.Cell::isNumeric);
            long score = numeric
                    ? 0
                    : cells.stream()
                            .flatMap(cell -> Heading.of(cell.text()).stream())
                            .filter(heading -> heading.role().compareTo(Heading.Role.QUANTITY) <= 0)
                            .mapToLong(heading -> heading.exact() ? 2 : 1)
                            .sum();
            if (numeric && most > 1) {
                break;
            }
            if (score > most && (score > 1 || grid.rows().get(index).width() > 1)) {
                most = score;
                best = index;
            }
        }
        return best;
    }

    /** A second line of header, such as "mm, pcs". */
    private static boolean isUnits(Grid.Row row) {
        return row.cells().stream()
                .allMatch(cell -> cell.text().matches("[-\\p{L}()\\[\\].\"']{0,8}")
                        && !cell.text().matches("(?i)nan|inf"));
    }

    /** A title, comment or unknown header: no cell is a number, or begins like one. */
    private static boolean isProse(Grid.Row row) {
        return row.cell(0).text().startsWith("# ")
                || row.cells().stream()
                        .noneMatch(cell -> cell.isNumeric() || cell.text().matches("(?s)-?\\d(?!\\d{3}-\\d\\d-).*"));
    }

    private int locate(String column) {
        List<String> names = header == null
                ? List.of()
                : header.cells().stream().map(Grid.Cell::text).toList();
        String wanted = column.strip().toLowerCase(Locale.ROOT);
        return IntStream.range(0, names.size())
                .filter(k -> names.get(k).equalsIgnoreCase(wanted))
                .boxed()
                .findFirst()
                .or(() -> wanted.matches("[1-9]\\d?") ? Optional.of(Integer.parseInt(wanted) - 1) : Optional.empty())
                .or(() -> IntStream.range(0, names.size())
                        .filter(k -> wanted.length() > 1
                                && names.get(k).toLowerCase(Locale.ROOT).startsWith(wanted))
                        .boxed()
                        .findFirst())
                .orElseThrow(() -> InvalidInputException.unknown("column", column, names));
    }

    private void readHeader() {
        Map<Heading.Role, List<Integer>> exact = new EnumMap<>(Heading.Role.class);
        Map<Heading.Role, List<Integer>> loose = new EnumMap<>(Heading.Role.class);
        for (int column = 0; header != null && column < header.cells().size(); column++) {
            Heading heading = found.containsValue(column)
                    ? null
                    : Heading.of(header.cell(column).text()).orElse(null);
            if (heading == null) {
                continue;
            }
            Heading.Role role = heading.role() == Heading.Role.WIDTH ? Heading.Role.LENGTH : heading.role();
            // "Nombre" is a count in French and a name in Spanish, and "Size" may be "2x4".
            if (role.compareTo(Heading.Role.QUANTITY) <= 0
                    && share(column, Grid.Cell::isNumeric) == 0
                    && share(column, cell -> cell.text().startsWith("=")) == 0) {
                role = Heading.Role.LABEL;
            }
            (heading.exact() || role == Heading.Role.LENGTH ? exact : loose)
                    .computeIfAbsent(role, key -> new ArrayList<>())
                    .add(column);
        }
        loose.forEach(exact::putIfAbsent);
        exact.forEach((role, columns) -> {
            if (columns.size() > 1 && !found.containsKey(role) && role.compareTo(Heading.Role.QUANTITY) <= 0) {
                throw ambiguous(role, columns);
            }
            found.putIfAbsent(role, columns.get(0));
        });
    }

    private void inferFromNumbers() {
        int width = body.stream().mapToInt(Grid.Row::width).max().orElse(0);
        List<Integer> free = IntStream.range(0, width)
                .filter(column -> !found.containsValue(column))
                .boxed()
                .toList();
        List<Integer> numeric = new ArrayList<>(free.stream()
                .filter(column -> grid.typed() ? column < 2 : share(column, Grid.Cell::isNumeric) >= 0.5)
                .toList());
        boolean needsLength = !found.containsKey(Heading.Role.LENGTH);
        boolean needsQuantity = !found.containsKey(Heading.Role.QUANTITY);
        int wanted = (needsLength ? 1 : 0) + (needsQuantity ? 1 : 0);
        if (numeric.size() > wanted) {
            numeric.removeIf(this::countsRows);
        }
        if (numeric.size() > wanted && wanted > 0) {
            throw ambiguous(needsLength ? Heading.Role.LENGTH : Heading.Role.QUANTITY, numeric);
        }
        if (needsLength && numeric.isEmpty()) {
            throw new InvalidInputException(
                    "no column holds lengths; head one \"length\", or name it with --length-column");
        }
        if (needsLength) {
            found.put(Heading.Role.LENGTH, numeric.remove(numeric.size() == 2 && isLengthSecond(numeric) ? 1 : 0));
        }
        if (needsQuantity && !numeric.isEmpty()) {
            if (!needsLength && header != null) {
                throw ambiguous(Heading.Role.QUANTITY, numeric);
            }
            found.put(Heading.Role.QUANTITY, numeric.get(0));
        }
        free.stream()
                .filter(column -> !found.containsValue(column)
                        && (grid.typed() || share(column, cell -> !cell.isNumeric()) > 0.5))
                .findFirst()
                .ifPresent(column -> found.putIfAbsent(Heading.Role.LABEL, column));
    }

    private boolean isLengthSecond(List<Integer> pair) {
        Predicate<Grid.Cell> whole = cell -> !cell.isNumeric()
                || Arrays.stream(DecimalMark.values())
                        .anyMatch(mark -> cell.count(mark).isPresent());
        boolean firstCounts = share(pair.get(0), whole) == 1;
        double first = largest(pair.get(0));
        double second = largest(pair.get(1));
        if (!firstCounts || share(pair.get(1), whole) < 1) {
            return firstCounts && (!grid.typed() || first < second);
        }
        if (first >= second || second > stockLength) {
            return false;
        }
        if (first < PLAUSIBLE_SHARE * stockLength && second >= PLAUSIBLE_SHARE * stockLength) {
            return true;
        }
        if (grid.typed()) {
            return false;
        }
        throw ambiguous(Heading.Role.LENGTH, pair);
    }

    private double largest(int column) {
        return body.stream()
                .flatMap(row ->
                        Arrays.stream(DecimalMark.values()).flatMap(mark -> row.cell(column).measure(mark).stream()))
                .mapToDouble(measure -> measure.value().doubleValue())
                .max()
                .orElse(0);
    }

    private boolean countsRows(int column) {
        return IntStream.range(0, Math.min(body.size(), 5))
                .allMatch(k -> body.get(k).cell(column).text().equals(String.valueOf(k + 1)));
    }

    /** The share of a column's first filled cells that pass a test. */
    private double share(int column, Predicate<Grid.Cell> test) {
        return body.stream()
                .filter(row -> !row.cell(0).text().startsWith("# "))
                .map(row -> row.cell(column))
                .filter(cell -> !cell.text().isEmpty())
                .limit(500)
                .mapToInt(cell -> test.test(cell) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private InvalidInputException ambiguous(Heading.Role role, List<Integer> columns) {
        String names = columns.stream().map(this::name).collect(Collectors.joining(" or "));
        return new InvalidInputException(
                role == Heading.Role.LENGTH
                        ? "the size to cut may be in " + names
                                + " (a saw cuts the length, a slitter the width); choose with --length-column NAME_OR_NUMBER"
                        : "the quantity may be in " + names + "; choose with --quantity-column NAME_OR_NUMBER");
    }
}
