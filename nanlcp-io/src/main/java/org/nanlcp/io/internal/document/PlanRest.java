package org.nanlcp.io.internal.document;

import java.util.ArrayList;
import java.util.Collections;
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
import org.nanlcp.io.internal.history.Excess;
import org.nanlcp.io.internal.history.Filing;
import org.nanlcp.io.internal.history.Spoil;
import org.nanlcp.io.internal.history.StockName;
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

    /** The items that are met, and of which the uncut bars still hold a piece. */
    final Set<Integer> surplus = new HashSet<>();

    Job job;
    private final Plan plan;
    private final Filing filing;
    private final LengthNotation notation;
    private final PieceOrders counted;
    private final StripOrders strips;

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
        counted = new PieceOrders(Lot.pieces(job, open));
        strips = new StripOrders(
                plan.job(), finished, job, open, filing.history().excess());
        filing.spoiled().stream().filter(Spoil::awaitsRecut).forEach(spoil -> recut(spoil, news.rush()));
        news.recuts().forEach(text -> recut(Setting.RECUT.given(text), news.rush()));
        news.cancellations().forEach(text -> cancel(Setting.CANCEL.given(text)));
        keepSurplus();
        warnOfNeedlessRecuts();
    }

    List<Excess> excess() {
        return strips.excess();
    }

    private OpenOrders orders(int index) {
        return StripOrders.measures(job, index) ? strips : counted;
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
        long[] made = Lot.pieces(after, finished);
        for (int index = 0; index < made.length; index++) {
            Item item = after.items().get(index).withId(CutBars.partName(after, index));
            long rush = Math.max(0, plan.job().items().get(index).rush() - made[index]);
            items.add(StripOrders.measures(after, index) ? item.withRush(rush) : item);
        }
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
        List<Stock> from = new ArrayList<>();
        List<CutBars> holding = new ArrayList<>();
        long made = 0;
        for (int at = cut.size() - 1; at >= 0; at--) {
            long count = cut.get(at).pieces().stream()
                    .filter(some -> item.id().equals(Optional.of(some.id()))
                            && some.length().compareTo(item.length()) == 0)
                    .mapToLong(CutBars.Pieces::count)
                    .sum();
            if (count > 0 && StripOrders.measures(job, index)) {
                holding.add(cut.get(at));
                from.addAll(Collections.nCopies(
                        Math.toIntExact(Math.min(count, pieces - from.size())),
                        cut.get(at).stock()));
            }
            made += count;
        }
        String name = Text.quoted(item.id().orElseThrow());
        if (made < pieces) {
            warnings.add(name + " gets " + pieces + " more, though the bars that are done hold "
                    + (made == 0 ? "none" : "only " + made) + " of it");
        } else if (made > pieces && holding.size() > 1) {
            warnings.add(name + " was cut from several coils; what is spoiled is taken to be the last of it, from "
                    + StockName.orLength(from.get(0)) + ". To name another strip, mark it as spoiled");
        }
        add(index, pieces, from, rush);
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
        add(index, 1, List.of(bars.orElseThrow().stock()), rush);
    }

    private void add(int index, long pieces, List<Stock> from, boolean rush) {
        Item more = orders(index).recutting(job, index, pieces, from);
        put(Map.of(index, rush ? more.withRush(more.rush() + pieces) : more));
    }

    private void warnOfNeedlessRecuts() {
        changed.stream()
                .filter(index -> StripOrders.measures(job, index) && !cancelled.contains(index))
                .filter(index -> job.coils().orElseThrow().least(index).signum() == 0)
                .sorted()
                .forEach(
                        index -> warnings.add(
                                Text.quoted(job.items().get(index).id().orElseThrow())
                                        + " is within its tolerance without what is spoiled, so that is cut again only if it pays"));
    }

    private void cancel(Value given) {
        PartChoice part = PartChoice.of(given, job, notation, true);
        long open = part.items().stream()
                .mapToLong(index -> orders(index).open(job, index))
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
            long pieces = Math.min(left, orders(index).open(job, index));
            if (pieces > 0) {
                smaller.put(index, orders(index).cancelling(job, index, pieces));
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

    /** An uncut bar may hold surplus of an order that is met by now, and must be able to stay. */
    private void keepSurplus() {
        long[] pieces = Lot.pieces(job, open);
        List<Item> items = new ArrayList<>(job.items());
        for (int index = 0; index < pieces.length; index++) {
            if (pieces[index] > 0 && items.get(index).quantity() == 0 && !cancelled.contains(index)) {
                items.set(index, orders(index).keepingSurplus(job, index));
                surplus.add(index);
            }
        }
        job = job.toBuilder().items(items).build();
    }
}
