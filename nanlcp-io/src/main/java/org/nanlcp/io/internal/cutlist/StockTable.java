package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.roles.LabelRoles;
import org.nanlcp.io.internal.cutlist.roles.PriceRoles;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Text;

/** What a table of stock means that depends on the job: whether a row is one coil or a kind of stock, and what its figures are for. */
record StockTable(Assignment table, List<Entry> entries, Account account) {
    private static final int FEW_LENGTHS = 6;

    /** Nothing that is slit costs as little as this for a kilogram or a pound, in any currency. */
    private static final double CHEAPEST = 0.12;

    /** A stock with a weight, and a price that does not say what it is for. */
    private record Priced(String material, double price, double kilograms) {
        static Optional<Priced> of(Entry entry) {
            Price price = entry.price();
            String material = entry.material() == null ? "" : entry.material().name();
            return price == null || !price.isPlain() || price.amount().signum() <= 0
                    ? Optional.empty()
                    : entry.terms()
                            .weight()
                            .filter(weight -> weight.value().signum() > 0)
                            .map(weight -> new Priced(material, price.amount().doubleValue(), roughKilograms(weight)));
        }
    }

    /** How many of each entry are on hand; null for no limit. */
    List<@Nullable Long> onHand(boolean ofCoils) {
        Predicate<Entry> single = singles(ofCoils);
        if (table.quantity() == null) {
            account.fact(
                    table.hints.isOfRack() || entries.stream().anyMatch(single)
                            ? "one of each"
                            : "no quantities, so no limits");
        }
        List<@Nullable Long> counts = new ArrayList<>();
        entries.forEach(entry ->
                counts.add(entry.terms().uncounted() && single.test(entry) ? Long.valueOf(1) : entry.quantity()));
        return counts;
    }

    /** Which of the rows with no quantity are one stock. */
    private Predicate<Entry> singles(boolean ofCoils) {
        String said = table.hints.get(Setting.BLANK_QUANTITY);
        List<Entry> blank =
                entries.stream().filter(entry -> entry.terms().uncounted()).toList();
        boolean ids = LabelRoles.areIds(table);
        if (said != null || blank.isEmpty() || table.hints.isOfRack()) {
            if (ofCoils
                    && ids
                    && !blank.isEmpty()
                    && "unlimited".equals(said)
                    && account.mapping().isPresent()) {
                account.warn(
                        "coils with ids have no limit, so one may be used many times; ",
                        table.hints.mention(Setting.BLANK_QUANTITY, "one"),
                        " would make each row one");
            }
            return entry -> "one".equals(said);
        }
        if (!ofCoils) {
            boolean weighed = !table.where(column -> column.is(Kind.WEIGHT) && column.hasDigits())
                    .isEmpty();
            if (table.quantity() == null && ((ids && weighed) || listsSingleStocks(blank))) {
                assumeCount("no column says how many are on hand, so there is no limit to any stock", false);
            } else if (ids && weighed) {
                assumeCount(named(blank) + ": no quantity is given, so there is no limit", false);
            }
            return entry -> false;
        }
        List<Entry> nameless =
                blank.stream().filter(entry -> !ids || entry.label() == null).toList();
        boolean one = ids
                || kinds(nameless, entry -> Arrays.asList(entry.length(), entry.material())) < nameless.size()
                || listsSingleStocks(nameless);
        if (!nameless.isEmpty()) {
            assumeCount(
                    named(nameless) + ": with no id and no quantity, "
                            + (one ? "a row is taken as one coil" : "there is no limit"),
                    one);
        }
        return entry -> one;
    }

    private void assumeCount(String statement, boolean one) {
        account.assume(new Assumption(table.hints, statement, Setting.BLANK_QUANTITY, one ? "one" : "unlimited")
                .or(one ? "lift the limit" : "make each row one", Setting.BLANK_QUANTITY, one ? "unlimited" : "one"));
    }

    /** A list of kinds of stock names no kind twice, and has few lengths and no serial numbers. */
    private boolean listsSingleStocks(List<Entry> blank) {
        boolean numbered = table.one(Role.COST) == null
                && blank.size() > 1
                && !table.where(column -> column.is(Kind.POSITION, Kind.LABEL)
                                && !column.repeats()
                                && column.shareLike("\\p{L}*-?\\d{3,}\\p{L}?") == 1
                                && !column.isProductOf(table.length(), row -> 1))
                        .isEmpty();
        return numbered
                || kinds(blank, entry -> Arrays.asList(entry.length(), entry.material(), entry.price())) < blank.size()
                || kinds(blank, Entry::length) > FEW_LENGTHS;
    }

    private static long kinds(List<Entry> some, Function<Entry, Object> kind) {
        return some.stream().map(kind).distinct().count();
    }

    private static String named(List<Entry> some) {
        return Row.name(some.stream().map(Entry::row).toList());
    }

    /** Says what is assumed or in doubt about the ids, weights and prices. */
    void checkFigures(boolean ofCoils) {
        ColumnProfile weight = table.one(Role.WEIGHT);
        boolean several = entries.stream().anyMatch(entry -> entry.quantity() != null && entry.quantity() > 1);
        if (weight != null
                && several
                && (ofCoils || PriceRoles.areByWeight(table))
                && !table.isGiven(weight, Role.WEIGHT)
                && !table.isOwnRack()
                && !weight.says(Concept.EACH, Concept.PER, Concept.COIL, Concept.COUNTED, Concept.BAR)) {
            account.assume(new Assumption(
                            table.hints,
                            weight + " is read as the weight of one, in rows with several too",
                            Setting.ROLE,
                            Assignment.giving(weight, Role.WEIGHT))
                    .or("share it among them", Setting.ROLE, Assignment.giving(weight, Role.TOTAL_WEIGHT)));
        }
        if (ofCoils && LabelRoles.areIds(table) && !table.isOwnRack()) {
            checkIds();
        }
        if (ofCoils || LabelRoles.areIds(table)) {
            checkPrices(ofCoils);
        }
    }

    /** An id that comes again may be the same coil, which would then be slit twice. */
    private void checkIds() {
        Set<String> seen = new HashSet<>();
        List<Row> again = entries.stream()
                .filter(entry ->
                        entry.label() != null && !seen.add(Text.fold(entry.label())) && !table.hints.keeps(entry.row()))
                .map(Entry::row)
                .toList();
        if (!again.isEmpty()) {
            account.assume(new Assumption(
                            table.hints,
                            Row.name(again) + ": the id stands in an earlier row too, and is taken as another coil",
                            Setting.KEEP_ROWS,
                            Row.references(again))
                    .or(
                            again.size() == 1 ? "leave it out" : "leave them out",
                            Setting.SKIP_ROWS,
                            Row.references(again)));
        }
    }

    /** A price that does not say what it is for is that of one stock, unless its figures speak against that. */
    private void checkPrices(boolean ofCoils) {
        ColumnProfile price = table.one(Role.COST);
        if (price == null
                || table.hints.get(Setting.PRICE_PER) != null
                || table.one(Role.PRICE_UNIT) != null
                || table.isOwnRack()
                || price.says(Concept.COIL, Concept.BAR)
                || (price.says(Concept.COUNTED, Concept.EACH) && price.says(Concept.PER))) {
            return;
        }
        List<Priced> priced =
                entries.stream().flatMap(entry -> Priced.of(entry).stream()).toList();
        boolean low = !priced.isEmpty() && priced.stream().allMatch(one -> one.price < CHEAPEST * one.kilograms);
        // The prices of whole coils are nearer to being in proportion to their weights than to being the same.
        double ofPrices = spread(priced, one -> one.price);
        double ofRates = spread(priced, one -> one.price / one.kilograms);
        if (ofCoils && low && ofPrices <= ofRates) {
            account.problem(new Doubt(
                            table.hints,
                            price + " does not say what it is for, and is low for the weights; it may be the price of")
                    .or("a tonne", Setting.PRICE_PER, "t")
                    .or("100 kg", Setting.PRICE_PER, "100kg")
                    .or("a kilogram", Setting.PRICE_PER, "kg")
                    .or("a hundredweight", Setting.PRICE_PER, "cwt")
                    .or("a pound", Setting.PRICE_PER, "lb")
                    .or("one coil", Setting.PRICE_PER, "each"));
        } else if (low || (ofCoils && ofPrices < ofRates)) {
            account.assume(new Assumption(
                            table.hints,
                            price + " is read as the price of one stock, though it "
                                    + (low ? "is low for" : "does not rise with") + " the weights",
                            Setting.PRICE_PER,
                            "each")
                    .or("make it that of a tonne", Setting.PRICE_PER, "t")
                    .or("make it that of a kilogram", Setting.PRICE_PER, "kg"));
        }
    }

    /** How far a figure varies among stocks of one material: the squares of its logarithms about their mean. */
    private static double spread(List<Priced> priced, ToDoubleFunction<Priced> figure) {
        ToDoubleFunction<Priced> log = one -> Math.log(figure.applyAsDouble(one));
        Map<String, Double> means =
                priced.stream().collect(Collectors.groupingBy(Priced::material, Collectors.averagingDouble(log)));
        return priced.stream()
                .mapToDouble(one -> Math.pow(log.applyAsDouble(one) - means.getOrDefault(one.material, 0.0), 2))
                .sum();
    }

    private static double roughKilograms(Amount weight) {
        String unit = Objects.toString(weight.unit(), "kg");
        return weight.value().doubleValue()
                * (unit.equals("t") || unit.endsWith("ton") ? 1000 : unit.equals("cwt") ? 50 : 1);
    }
}
