package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.Entry;
import org.nanlcp.io.internal.cutlist.values.Limit;
import org.nanlcp.io.internal.cutlist.values.Tons;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Text;

/** Brings an order's weights and run lengths to one unit each, and gives the stocks theirs. */
final class Amounts {
    /** An order that comes to less than this share of a piece in every row, or to more stocks than this, is in another unit. */
    private static final double TINY = 0.05;

    private static final double HUGE = 2000;

    private final Map<Amount.Kind, String> units = new EnumMap<>(Amount.Kind.class);

    /** The kinds in which something is ordered. */
    private final Set<Amount.Kind> ordered = EnumSet.noneOf(Amount.Kind.class);

    static Optional<BigDecimal> of(Item item, Amount.Kind kind) {
        return kind == Amount.Kind.WEIGHT ? item.weight() : item.runLength();
    }

    static boolean uses(List<Item> items, Amount.Kind kind) {
        return items.stream().anyMatch(item -> of(item, kind).isPresent());
    }

    /** Whether the stocks' weights matter to these items. */
    static boolean needWeights(List<Item> items) {
        return items.stream()
                .anyMatch(item -> item.weight().or(item::maxPieceWeight).isPresent());
    }

    @Nullable
    String unit(Amount.Kind kind) {
        return units.get(kind);
    }

    /** The first unit that the order names is the job's. */
    void name(Amount.Kind kind, @Nullable String unit) {
        if (unit != null) {
            units.putIfAbsent(kind, unit);
        }
    }

    /** Notes what is ordered, since a stock's figures must suit that. */
    void order(List<Item> items) {
        Stream.of(Amount.Kind.values()).filter(kind -> uses(items, kind)).forEach(ordered::add);
    }

    Item item(BigDecimal length, Amount amount, Tons tons) {
        ordered.add(amount.kind());
        BigDecimal value = tons.in(amount, unit(amount.kind()));
        return amount.kind() == Amount.Kind.WEIGHT ? Item.ofWeight(length, value) : Item.ofRunLength(length, value);
    }

    /** The job's units, for the limits in one file. */
    Limit.Units units(Tons tons) {
        return new Limit.Units() {
            @Override
            public BigDecimal value(Amount amount) {
                return tons.in(amount, unitFor(amount, "a limit is "));
            }

            @Override
            public BigDecimal price(BigDecimal price, Amount per) {
                return tons.cost(new Amount(per.kind(), BigDecimal.ONE, unitFor(per, "a price is for ")), price, per);
            }
        };
    }

    /** The stock with a figure from a list. */
    Stock with(Stock stock, Amount amount, Tons tons) {
        return with(stock, amount.kind(), tons.in(amount, unitFor(amount, "the stock has ")));
    }

    /** Bare weights are kilograms or pounds wherever other figures are; beside tonnes they could be either. */
    private @Nullable String unitFor(Amount amount, String what) {
        if (ordered.contains(amount.kind())
                && unit(amount.kind()) == null
                && amount.unit() != null
                && !List.of("kg", "lb", "m", "ft").contains(amount.unit())) {
            throw new InvalidInputException(
                    what + amount
                            + ", but the order's amounts name no unit; write it in their heading, or give this figure as a bare number in that unit");
        }
        name(amount.kind(), amount.unit());
        return unit(amount.kind());
    }

    /** The stocks with what the flags say. They speak of the longest, and the others are in proportion. */
    List<Stock> flagged(Hints hints, List<Stock> stocks, List<Item> items, List<Diagnostic> warnings) {
        List<Stock> result = stocks;
        for (Amount.Kind kind : Amount.Kind.values()) {
            String text = hints.get(hint(kind));
            if (text != null && !uses(items, kind)) {
                Setting column = kind == Amount.Kind.WEIGHT ? Setting.WEIGHT_COLUMN : Setting.RUN_LENGTH_COLUMN;
                String why = " is not used, since nothing is ordered by " + kind.words()
                        + "; if a column says so, name it with ";
                warnings.add(Diagnostic.of(Code.WARNING, hint(kind).mention(), " " + text + why, column.mention()));
            } else if (text != null && !stocks.isEmpty()) {
                Amount amount = parse(kind, text);
                Comparator<Stock> newFirst = Comparator.comparing(stock -> !stock.isRemnant());
                Stock longest = with(
                        Collections.max(stocks, newFirst.thenComparing(Stock::length)),
                        kind,
                        amount.in(unitFor(amount, "the stock has ")));
                if (amount.unit() == null) {
                    checkScale(kind, text, longest, items, warnings);
                }
                result = result.stream()
                        .map(stock -> stock.isRemnant() && !longest.isRemnant()
                                ? stock
                                : with(stock, kind, scaled(kind, longest, stock.length())))
                        .toList();
            }
        }
        return result;
    }

    /** Whether these stocks would make the order a coil job. Whatever is wrong with them is said later, with its place. */
    static boolean areCoils(List<Stock> stocks, List<Item> items) {
        for (Amount.Kind kind : Amount.Kind.values()) {
            List<Stock> stated = stocks.stream()
                    .filter(stock -> (kind == Amount.Kind.WEIGHT ? stock.weight() : stock.runLength()).isPresent())
                    .map(stock -> stock.withId(null))
                    .toList();
            Map<Optional<String>, Item> samples = new LinkedHashMap<>();
            for (Item item : items) {
                if (of(item, kind).isPresent() && !samples.containsKey(item.material())) {
                    stated.stream()
                            .filter(stock -> stock.serves(item))
                            .findFirst()
                            .ifPresent(stock -> samples.put(item.material(), sample(kind, item, stock)));
                }
            }
            try {
                if (!samples.isEmpty()
                        && Job.builder()
                                .stocks(stated)
                                .items(List.copyOf(samples.values()))
                                .partial(true)
                                .build()
                                .coils()
                                .isPresent()) {
                    return true;
                }
            } catch (InvalidInputException e) {
                return false;
            }
        }
        return false;
    }

    /** An order of the item's material that has no fault of its own. */
    private static Item sample(Amount.Kind kind, Item item, Stock stock) {
        Item sample = kind == Amount.Kind.WEIGHT
                ? Item.ofWeight(stock.length(), BigDecimal.ONE)
                : Item.ofRunLength(stock.length(), BigDecimal.ONE);
        return item.material().map(sample::withMaterial).orElse(sample);
    }

    /** Refuses a cut list whose stock has no/** Refuses a cut list whose stock has no such figure, with the column and the flags that would mend that. */
    static void requireFigures(List<Stock> stocks, List<Entry> entries, Account account) {
        for (Amount.Kind kind : Amount.Kind.values()) {
            Optional<Entry> first = entries.stream()
                    .filter(entry -> entry.terms().amount() != null
                            && entry.terms().amount().kind() == kind)
                    .findFirst();
            Function<Stock, Optional<BigDecimal>> figure =
                    kind == Amount.Kind.WEIGHT ? Stock::weight : Stock::runLength;
            if (first.isPresent() && stocks.stream().map(figure).allMatch(Optional::isEmpty)) {
                String column = account.columns().stream()
                        .filter(one -> one.roles().contains(Role.valueOf(kind.name())))
                        .findFirst()
                        .map(one -> ", column " + one.number() + " (" + Text.printable(one.heading()) + ")")
                        .orElse("");
                String place = first.get().row().place() + column + ": "
                        + first.get().terms().amount();
                throw InvalidInputException.of(
                                Code.NO_STOCK,
                                place + " is a " + kind.words() + ", so it is not a number of pieces; give the "
                                        + kind.words() + " of the longest stock with ",
                                hint(kind).mention(),
                                "; or if no column counts pieces and each row is one, say so with ",
                                account.hints().mention(Setting.QUANTITY_COLUMN, "none"))
                        .map(problem -> problem.in(account.file()));
            }
        }
    }

    /** A bare figure is in the order's unit, which is easily overlooked where that is tonnes. */
    private void checkScale(Amount.Kind kind, String text, Stock longest, List<Item> items, List<Diagnostic> warnings) {
        double most = 0;
        double stocks = 0;
        for (Item item : items) {
            double pieces = of(item, kind).map(BigDecimal::doubleValue).orElse(0.0)
                    / scaled(kind, longest, item.length()).doubleValue();
            most = Math.max(most, pieces);
            stocks += pieces * item.length().doubleValue() / longest.length().doubleValue();
        }
        List<Object> taken = List.of(
                hint(kind).mention(),
                " " + text + " is taken in the order's unit" + (unit(kind) == null ? "" : " (" + unit(kind) + ")"));
        String example = kind == Amount.Kind.WEIGHT ? "8000kg or 8t" : "3000m or 3km";
        if (most > 0 && most < TINY) {
            String remedy = ", and then no row comes near one piece; write its own unit, as in " + example;
            throw InvalidInputException.of(Code.INVALID, taken, remedy);
        }
        if (stocks > HUGE) {
            String effect = ", and the order then takes " + Math.round(stocks) + " stocks; it may name its own, as in ";
            warnings.add(Diagnostic.of(Code.WARNING, taken, effect + example));
        }
    }

    private static Amount parse(Amount.Kind kind, String text) {
        Optional<Amount.Written> point = Amount.split(text, DecimalMark.POINT);
        Optional<Amount.Written> comma = Amount.split(text, DecimalMark.COMMA);
        if (point.isPresent() && comma.isPresent() && text.contains(",") && !point.equals(comma)) {
            String readings = comma.get().value() + " or " + point.get().value().toPlainString();
            throw InvalidInputException.of(
                    Code.INVALID, hint(kind).mention(), " " + text + " may be " + readings + "; write one of these");
        }
        String example = kind == Amount.Kind.WEIGHT ? "8000, 8000kg or 8t" : "3000 or 3000m";
        String expected = "a " + kind.words() + " above 0, written like " + example;
        return point.or(() -> comma)
                .flatMap(number -> number.suffix().isEmpty()
                        ? Optional.of(new Amount(kind, number.value(), null))
                        : number.amount())
                .filter(amount -> amount.kind() == kind && amount.value().signum() > 0)
                .orElseThrow(() -> hint(kind).given(text).wrong(Code.INVALID, expected));
    }

    private static BigDecimal scaled(Amount.Kind kind, Stock longest, BigDecimal length) {
        return kind == Amount.Kind.RUN_LENGTH
                ? longest.runLength().orElseThrow()
                : Decimals.plain(longest.weight()
                        .orElseThrow()
                        .multiply(length)
                        .divide(longest.length(), Decimals.MAX_SCALE, RoundingMode.HALF_EVEN));
    }

    private static Stock with(Stock stock, Amount.Kind kind, BigDecimal value) {
        return kind == Amount.Kind.WEIGHT ? stock.withWeight(value) : stock.withRunLength(value);
    }

    private static Setting hint(Amount.Kind kind) {
        return kind == Amount.Kind.WEIGHT ? Setting.STOCK_WEIGHT : Setting.STOCK_RUN_LENGTH;
    }
}
