package org.nanlcp.io.internal.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.io.internal.history.CutBars;
import org.nanlcp.io.internal.history.Filing;
import org.nanlcp.io.internal.history.Spoil;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Value;
import org.nanlcp.io.internal.words.Text;

/**
 * What is left of a plan once the saw's news are in: the open pieces, the stock that is left with the new offcuts, and
 * the bars that are not cut yet. Every item keeps its index, even with no piece open, and the finished ones follow.
 */
final class PlanRest {
    final List<Lot> open;
    final List<CutBars> cut;
    final List<String> warnings = new ArrayList<>();

    /** The items of which a piece was added or taken away, and those of which one was cancelled. */
    final Set<Integer> changed = new HashSet<>();

    final Set<Integer> cancelled = new HashSet<>();

    /** The patterns of which some bars are cut and some are not. */
    final Set<Pattern> begun = new HashSet<>();

    Job job;
    private final Plan plan;
    private final Filing filing;
    private final LengthNotation notation;

    PlanRest(Plan plan, Filing filing, LengthNotation notation, News news) {
        this.plan = plan;
        this.filing = filing;
        this.notation = notation;
        List<Lot> lots = Lot.of(plan);
        Bars own = Lot.bars(lots);
        Bars done = known(news.done().plus(filing.ticked()), own, Setting.DONE);
        requireWholeBundles(lots, done, Setting.DONE);
        requireWholeBundles(lots, known(news.locked(), own, Setting.LOCK), Setting.LOCK);
        List<Lot> finished = Lot.among(lots, done);
        open = Lot.among(lots, own.minus(done));
        finished.forEach(lot -> begun.add(runOf(lot)));
        List<CutBars> now = filing.booked(plan, finished);
        cut = Stream.concat(filing.history().cut().stream(), now.stream()).toList();
        job = rest(finished, now);
        filing.spoiled().stream().filter(Spoil::awaitsRecut).forEach(spoil -> recut(spoil, news.rush()));
        news.recuts().forEach(text -> recut(Setting.RECUT.given(text), news.rush()));
        news.cancellations().forEach(text -> cancel(Setting.CANCEL.given(text)));
        keepSurplus();
    }

    /** What the lots of one pattern agree in. */
    static Pattern runOf(Lot lot) {
        return Lot.repeated(lot.pattern(), 1);
    }

    /** Those of some bars that the plan still has. Bars that were done before may be named again. */
    private Bars known(Bars given, Bars own, Setting setting) {
        Bars unknown = given.minus(own).minus(CutBars.numbers(filing.history().cut()));
        if (unknown.isEmpty()) {
            return given.within(own);
        }
        Bars dropped = unknown.within(CutBars.numbers(filing.history().dropped()));
        String why = dropped.isEmpty()
                ? ""
                : " (" + dropped + (dropped.count() == 1 ? " was" : " were") + " thrown out by a re-plan)";
        throw InvalidInputException.of(
                Code.OUT_OF_RANGE,
                setting.mention(),
                ": the plan has no " + (unknown.count() == 1 ? "bar " : "bars ") + unknown + why
                        + (own.isEmpty() ? "; all its bars are cut" : "; its bars are " + own));
    }

    private static void requireWholeBundles(List<Lot> lots, Bars bars, Setting setting) {
        for (Lot lot : lots) {
            for (Bars.Range range : lot.bars().within(bars).ranges()) {
                for (long edge : List.of(range.first(), range.last() + 1)) {
                    long first = edge - (edge - lot.first()) % lot.bundle();
                    if (first != edge) {
                        throw InvalidInputException.of(
                                Code.INVALID,
                                setting.mention(),
                                ": bars " + Bars.of(first, first + lot.bundle() - 1)
                                        + " are one bundle; name all of them or none");
                    }
                }
            }
        }
    }

    /** Labels call an item with no id by its place, which would not last. So from here on that name is its id. */
    private Job rest(List<Lot> finished, List<CutBars> now) {
        Job after = Lot.rest(plan.job(), finished).build();
        List<Item> items = new ArrayList<>();
        IntStream.range(0, after.items().size())
                .forEach(index -> items.add(after.items().get(index).withId(CutBars.partName(after, index))));
        items.addAll(filing.history().finished());
        Map<String, Stock> stocks = new LinkedHashMap<>();
        after.stocks().forEach(stock -> stocks.put(stock.id(), stock));
        // Only the offcuts of a very long plan can share an id, and those are left to the rack.
        now.forEach(bars -> bars.offcuts(filing.id()).forEach(offcut -> stocks.putIfAbsent(offcut.id(), offcut)));
        return after.toBuilder()
                .items(items)
                .stocks(List.copyOf(stocks.values()))
                .minRun(Math.max(after.minRun(), filing.history().minRun()))
                .build();
    }

    private void recut(Value given, boolean rush) {
        PartChoice part = PartChoice.of(given, job, notation, false);
        int index = part.items().get(0);
        long pieces = part.count().orElse(1);
        Item item = job.items().get(index);
        long made = cut.stream()
                .flatMap(bars -> bars.pieces().stream())
                .filter(some -> item.id().equals(Optional.of(some.id()))
                        && some.length().compareTo(item.length()) == 0)
                .mapToLong(CutBars.Pieces::count)
                .sum();
        if (made < pieces) {
            warnings.add(Text.quoted(item.id().orElseThrow()) + " gets " + pieces
                    + " more, though the bars that are done hold " + (made == 0 ? "none" : "only " + made) + " of it");
        }
        add(index, pieces, rush);
    }

    private void recut(Spoil spoil, boolean rush) {
        Optional<CutBars> bars =
                cut.stream().filter(some -> some.has(spoil.bar())).findFirst();
        Optional<CutBars.Pieces> piece = bars.flatMap(some -> some.at(spoil.bar(), spoil.piece()));
        Optional<String> material = bars.map(CutBars::material);
        int index = IntStream.range(0, job.items().size())
                .filter(item -> piece.isPresent()
                        && piece.get().areOf(job.items().get(item))
                        && job.items().get(item).material().equals(material))
                .boxed()
                .min(Comparator.comparing(
                        item -> job.items().get(item).details().size()))
                .orElseThrow(() -> new InvalidInputException("the plan file says that piece " + spoil.piece()
                        + " of bar " + spoil.bar() + " is spoiled, but no bar that is done has such a piece"));
        add(index, 1, rush);
    }

    private void add(int index, long pieces, boolean rush) {
        Item more = job.itemAfter(index, -pieces);
        // No tolerance may let the new pieces go missing.
        more = more.min().isPresent()
                ? more.withMin(Math.max(more.min().getAsLong(), Math.min(more.quantity(), job.fewest(index) + pieces)))
                : more;
        // One piece cannot be cut alone where bars run in bundles or runs, so the others of that run may be surplus.
        long spare = (job.minRun() + job.runMultiple() - 1) / job.runMultiple() * job.runMultiple() - 1;
        if (spare > 0 && job.most(index) < Long.MAX_VALUE) {
            more = more.withMax(job.most(index) + pieces + spare);
        }
        put(Map.of(index, rush ? more.withRush(more.rush() + pieces) : more));
    }

    private void cancel(Value given) {
        PartChoice part = PartChoice.of(given, job, notation, true);
        long open = part.items().stream()
                .mapToLong(index -> job.items().get(index).quantity())
                .sum();
        long left = part.count().orElse(open);
        if (open == 0 || left > open) {
            throw InvalidInputException.of(
                            Code.OUT_OF_RANGE,
                            Text.quoted(given.text()) + " cannot be cancelled: "
                                    + (open == 0
                                            ? "none of its pieces is open"
                                            : "only " + open + (open == 1 ? " piece is open" : " pieces are open")))
                    .map(given::blame);
        }
        Map<Integer, Item> smaller = new HashMap<>();
        for (int index : part.items()) {
            Item item = job.items().get(index);
            long pieces = Math.min(left, item.quantity());
            if (pieces > 0) {
                smaller.put(
                        index, job.itemAfter(index, pieces).withRush(Math.min(item.rush(), item.quantity() - pieces)));
            }
            left -= pieces;
        }
        put(smaller);
        cancelled.addAll(smaller.keySet());
    }

    private void put(Map<Integer, Item> byIndex) {
        List<Item> items = new ArrayList<>(job.items());
        byIndex.forEach(items::set);
        job = job.toBuilder().items(items).build();
        changed.addAll(byIndex.keySet());
    }

    /** An uncut bar may hold surplus of an order that is met by now. That becomes a filler, so that the bar can stay. */
    private void keepSurplus() {
        long[] held = Lot.pieces(job, open);
        List<Item> items = new ArrayList<>(job.items());
        for (int index = 0; index < held.length; index++) {
            if (held[index] > 0 && items.get(index).quantity() == 0 && !cancelled.contains(index)) {
                items.set(
                        index,
                        job.itemAfter(index, -held[index])
                                .withOptional(true)
                                .withMin(0)
                                .withMax(held[index])
                                .withShortCost(BigDecimal.ZERO));
            }
        }
        job = job.toBuilder().items(items).build();
    }
}
