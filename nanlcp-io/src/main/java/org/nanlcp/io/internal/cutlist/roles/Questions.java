package org.nanlcp.io.internal.cutlist.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.table.ColumnPair;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.WrittenLength;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;

/** Turns the close readings of a table's length and quantity into doubts, and the near ones into assumptions. */
record Questions(Assignment table, Ranking ranking, Account account) {
    /** "8 x 55 cm", "8 posts" and "Post (x8)" */
    private static final String COUNT_IN_NAME =
            "\\W*\\d{1,3} ?[x×] .*|\\d{1,3} \\p{L}{4,}.*|.*\\p{L}{3} \\(?[x×] ?\\d{1,3}\\)?";

    private static final int MOST_PAIRS = 100;

    /** Whether there was nothing to ask. */
    boolean ask() {
        List<Candidate> lengths = ranking.lengthsWithin(Ranking.CLOSE);
        List<Doubt> doubts = new ArrayList<>();
        SheetGoods.doubt(table).or(() -> aboutLength(lengths)).ifPresent(doubts::add);
        if (!doubts.isEmpty() && !ColumnPair.of(table.columns).isEmpty()) {
            // That answer settles the quantity too.
            account.unsettled(
                    doubts.get(0).or("each column that has a count after it", Setting.PIECES_IN, ColumnPair.EACH));
            return false;
        }
        aboutQuantity(lengths)
                .or(this::aboutOneToARow)
                .or(this::aboutAmountOfEach)
                .ifPresent(doubts::add);
        doubts.forEach(account::unsettled);
        if (doubts.isEmpty()) {
            assume();
        }
        return doubts.isEmpty();
    }

    private Optional<Doubt> aboutLength(List<Candidate> close) {
        List<ColumnProfile> columns =
                table.where(column -> close.stream().anyMatch(candidate -> candidate.length() == column));
        boolean sides = columns.stream().anyMatch(column -> column.is(Kind.WIDTH))
                && columns.stream().anyMatch(column -> column.is(Kind.LENGTH));
        boolean unnamedSides = close.stream()
                        .allMatch(candidate -> candidate.ordered().column() != null
                                && !columns.contains(candidate.ordered().column()))
                && columns.stream().allMatch(column -> column.isNumeric() && !column.is(Kind.LENGTH));
        String subject = (sides ? "a saw cuts the length and a slitter the width, and " : "")
                + (sides || unnamedSides ? "to cut both sides is " + SheetGoods.NAME + "; so " : "");
        return Optional.of(lengthDoubt(table.hints, subject + "the size to cut may be in", columns))
                .filter(doubt -> columns.size() > 1);
    }

    static Doubt lengthDoubt(Hints hints, String subject, List<ColumnProfile> columns) {
        Doubt doubt = new Doubt(hints, subject);
        columns.forEach(column -> doubt.or(column.toString(), Setting.LENGTH_COLUMN, column.reference()));
        return doubt;
    }

    /** It is asked at once if it would be open with any of the close lengths. */
    private Optional<Doubt> aboutQuantity(List<Candidate> lengths) {
        Set<Ordered> options = new LinkedHashSet<>();
        for (Candidate candidate : lengths) {
            List<Candidate> close = ranking.quantitiesWithin(Ranking.CLOSE, candidate.length());
            close.stream().filter(any -> close.size() > 1).forEach(rival -> options.add(rival.ordered()));
        }
        List<ColumnProfile> named =
                table.where(column -> column.is(Kind.QUANTITY) && options.contains(Ordered.count(column)));
        if (named.size() == 2 && options.size() == 2 && named.stream().allMatch(ColumnProfile::isWhole)) {
            options.add(new Ordered(named.get(0), Role.QUANTITY, named.get(1)));
        } else if (named.isEmpty() && !options.isEmpty()) {
            // What has no name of a count may be none, which is offered last.
            options.remove(Ordered.ONE_TO_A_ROW);
            options.add(Ordered.ONE_TO_A_ROW);
        }
        Doubt doubt = new Doubt(table.hints, "the quantity may be in");
        options.forEach(option -> doubt.or(option.toString(), option.hint(), option.value()));
        List<ColumnProfile> parts = table.where(column -> options.contains(Ordered.count(column)));
        if (parts.size() > 1 && lengths.size() == 1) {
            doubt.or(
                    "all of these, added up",
                    Setting.QUANTITY_COLUMN,
                    parts.stream().map(ColumnProfile::reference).collect(Collectors.joining("+")));
        }
        table.where(column -> table.hints.isOfStock()
                        && table.isOpen(Role.COST)
                        && column.is(Kind.UNKNOWN)
                        && options.contains(Ordered.count(column)))
                .forEach(column -> doubt.or(
                        "no column, " + column + " being the price",
                        Setting.ROLE,
                        Assignment.giving(column, Role.COST)));
        return Optional.of(doubt).filter(any -> !options.isEmpty());
    }

    /** With no count, each row is one piece; but not in a table that says how much in some other way. */
    private Optional<Doubt> aboutOneToARow() {
        if (table.quantity() != null || !table.isOpen(Role.QUANTITY) || table.hints.isOfStock()) {
            return Optional.empty();
        }
        if (table.columns.size() == 1 && (alternates(0) || alternates(1))) {
            return Optional.of(oneToARow(
                    "every second row seems to be the quantity of its neighbour; put each beside its length"));
        }
        return table
                .where(column -> (table.rolesOf(column).isEmpty() || WrittenLength.standsIn(column))
                        && !otherMeasure(column).isEmpty())
                .stream()
                .findFirst()
                .map(column -> {
                    Doubt doubt =
                            oneToARow(column + " " + otherMeasure(column) + ", and no column counts pieces; add one");
                    return column.isWhole()
                            ? doubt.or(column + " counts after all", Setting.QUANTITY_COLUMN, column.reference())
                            : doubt;
                });
    }

    private Doubt oneToARow(String fault) {
        return new Doubt(table.hints, fault + ", or say that")
                .or("each row is one piece", Setting.QUANTITY_COLUMN, Hints.NONE);
    }

    /** Text that is copied from a page often has one cell to a line. The counts begin in the given row. */
    private boolean alternates(int first) {
        ColumnProfile length = table.length();
        int pairs = Math.min(length.filled.size(), MOST_PAIRS) / 2;
        return pairs > 1
                && length.filled.size() % 2 == 0
                && IntStream.range(0, pairs).allMatch(pair -> {
                    double count = length.at(2 * pair + first);
                    return count % 1 == 0 && count < 100 && 10 * count < length.at(2 * pair + 1 - first);
                });
    }

    /** What is wrong with taking each row for one piece, beside this column; or nothing. */
    private String otherMeasure(ColumnProfile column) {
        boolean packs =
                column.says(Concept.PACKS) || (column.says(Concept.PACK) && column.says(Concept.PER, Concept.QUANTITY));
        boolean otherUnit = column.is(Kind.RUN) || (column.is(Kind.QUANTITY) && column.hasUnits());
        boolean sum = column.is(Kind.TOTAL_LENGTH) && !column.isProductOf(table.length(), row -> 1);
        boolean area = column.heading.namesArea()
                && !column.says(Concept.PER)
                && (column.is(Kind.RUN) || (table.length().is(Kind.WIDTH) && column.is(Kind.NOTE)));
        if (area && column.hasDigits()) {
            return "is not a number of pieces, a weight or a run length";
        }
        if (column.hasDigits() && (otherUnit || sum || (column.isNumeric() && (packs || column.is(Kind.AMOUNT))))) {
            return "is not a number of pieces";
        }
        if (column.is(Kind.QUANTITY) && column.filled.isEmpty()) {
            return "is empty";
        }
        boolean text = !column.isNumeric() && !column.is(Kind.NOTE, Kind.PROFILE, Kind.SIZE, Kind.MATERIAL);
        return text && column.shareLike(COUNT_IN_NAME) >= 0.5 ? "seems to hold the quantities" : "";
    }

    /** Beside a count, "Length" is that of one roll and "Weight each" too, so a flag that names them alone is in doubt. */
    private Optional<Doubt> aboutAmountOfEach() {
        ColumnProfile amount = table.quantity();
        if (amount == null
                || table.has(amount, Role.QUANTITY)
                || table.one(Role.TIMES) != null
                || table.hints.is(Setting.QUANTITY_COLUMN, Hints.NONE)
                || account.mapping().isPresent()) {
            return Optional.empty();
        }
        boolean each = amount.says(Concept.PER, Concept.EACH, Concept.BAR)
                || (amount.is(Kind.LENGTH) && !amount.says(Concept.RUNNING, Concept.ORDER));
        Role role = table.has(amount, Role.WEIGHT) ? Role.WEIGHT : Role.RUN_LENGTH;
        return table
                .where(count -> each
                        && count.is(Kind.QUANTITY)
                        && count.isWhole()
                        && !table.isGiven(count, Role.DETAIL)
                        && count.rowsWith(amount).anyMatch(row -> count.at(row) > 1))
                .stream()
                .findFirst()
                .map(count -> new Ordered(amount, role, count))
                .map(product -> new Doubt(table.hints, amount + " may be")
                        .or("for each of those in " + product.times(), product.hint(), product.value())
                        .or("for the whole row", Setting.QUANTITY_COLUMN, Hints.NONE));
    }

    private void assume() {
        Candidate best = ranking.candidates.get(0);
        ColumnProfile length = best.length();
        List<Candidate> lengths = ranking.lengthsWithin(Ranking.NEAR);
        if (lengths.size() > 1
                || (new LengthClues(table, length).isLastResort() && !table.isGiven(length, Role.LENGTH))) {
            String why =
                    since(best.ofLength(), lengths.size() > 1 ? lengths.get(1).ofLength() : List.of());
            Assumption assumption = new Assumption(
                    table.hints,
                    length + " is read as the size to cut" + why,
                    Setting.LENGTH_COLUMN,
                    length.reference());
            lengths.stream()
                    .skip(1)
                    .forEach(rival -> assumption.or(
                            "cut " + rival.length(),
                            Setting.LENGTH_COLUMN,
                            rival.length().reference()));
            account.assume(assumption);
        }
        List<Candidate> quantities = ranking.quantitiesWithin(Ranking.NEAR, length);
        if (quantities.size() > 1) {
            Ordered chosen = best.ordered();
            Assumption assumption = new Assumption(
                    table.hints,
                    "the quantity is read from " + chosen
                            + (chosen.column() == null
                                    ? ""
                                    : since(best.ofQuantity(), quantities.get(1).ofQuantity())),
                    chosen.hint(),
                    chosen.value());
            quantities.stream()
                    .skip(1)
                    .map(Candidate::ordered)
                    .forEach(rival -> assumption.or("read it from " + rival, rival.hint(), rival.value()));
            account.assume(assumption);
        }
    }

    /** The strongest clue that speaks for the best reading, and not for its rival. */
    private static String since(List<Clue<?>> best, List<Clue<?>> rival) {
        return best.stream()
                .filter(clue -> clue.points() > 0 && !rival.contains(clue))
                .max(Comparator.comparingInt(Clue::points))
                .map(clue -> ", since it " + clue.name())
                .orElse("");
    }

    static InvalidInputException noLength(Assignment table) {
        List<ColumnProfile> totals = table.free(column -> column.is(Kind.TOTAL_LENGTH) && column.isNumeric());
        List<ColumnProfile> choices = table.free(column -> column.isNumeric() || WrittenLength.standsIn(column));
        Optional<ColumnProfile> panels =
                table.free(SheetGoods::holdsPanels).stream().findFirst();
        if (panels.isPresent() && panels.get().largest() > 0) {
            String subject =
                    "most pieces have two sides, as in " + SheetGoods.NAME + ". The lengths of the others may be in";
            return lengthDoubt(table.hints, subject, List.of(panels.get())).refusal();
        } else if (panels.isPresent()) {
            return new InvalidInputException(
                    panels.get() + " gives two sides of each piece, so this is " + SheetGoods.NAME);
        }
        if (choices.isEmpty()) {
            return InvalidInputException.of(
                    Code.DOUBT,
                    "no column holds lengths; head one \"length\", or name it with ",
                    Setting.LENGTH_COLUMN.mention());
        }
        String subject = totals.isEmpty()
                ? "no column is headed as the length of a piece; it may be in"
                : totals.get(0) + " is a total, and no column is headed as the length of one piece; that may be in";
        return lengthDoubt(table.hints, subject, choices).refusal();
    }
}
