package org.nanlcp.io.internal.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.io.internal.cutlist.material.Material;
import org.nanlcp.io.internal.history.CutBars;
import org.nanlcp.io.internal.history.Filing;
import org.nanlcp.io.internal.history.PlanId;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.history.Winding;
import org.nanlcp.io.internal.job.Inventory;
import org.nanlcp.io.internal.job.StockRow;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.RackLedger;

/**
 * Brings a rack or a stock list in step with a plan's bars. The file's ledger says which it has booked already. Those that
 * are missing are booked, and those that the plan no longer has are taken back, so booking twice is as booking once.
 */
public final class Booking {
    /** With the other stock, a job takes twice as many. */
    private static final int MOST_ROWS = 50_000;

    private static final int MOST_NAMED = 6;
    private static final String REMEDY =
            "If its bar is not cut yet, re-plan with this file; if it is, put the row back as it was, and book again";
    private static final String REMEDY_OF_OFFCUT =
            "Another plan has taken the offcut of a bar that this re-plan throws out; re-plan with that bar locked";

    private final PlanId plan;
    private final Job job;
    private final boolean isRack;
    private final boolean takesOffcuts;
    private final @Nullable Unit unit;
    private final List<@Nullable StockRow> rows;
    private final Map<BigDecimal, List<Integer>> byLength = new HashMap<>();
    private final Set<String> headings = new HashSet<>();

    /** What a stock list calls each of the order's materials. It may say more, such as a thickness, which a new row must keep. */
    private final Map<@Nullable String, Set<String>> spellings = new HashMap<>();

    /** What the file lacks, each with what to do about it. */
    private final Map<String, String> gone = new LinkedHashMap<>();

    /**
     * The bars to book.
     *
     * @param wanted in the order in which they are cut
     * @param others the plan's other bars, which may have been booked before
     * @param unit that of their lengths
     * @param job that of the plan's newest version
     */
    public record Target(
            PlanId plan,
            List<CutBars> wanted,
            List<CutBars> others,
            @Nullable Unit unit,
            Job job) {
        /** All of a plan's bars: those that are done, and those that are still to cut. */
        public static Target of(Plan plan, Filing filing, @Nullable Unit unit) {
            List<CutBars> all = new ArrayList<>(filing.history().cut());
            all.addAll(filing.booked(plan, Lot.of(plan)));
            return new Target(filing.id(), all, filing.history().dropped(), unit, plan.job());
        }
    }

    private Booking(Inventory file, Target target, boolean takesOffcuts) {
        this.takesOffcuts = takesOffcuts;
        plan = target.plan;
        unit = target.unit;
        job = target.job;
        isRack = file.isRack();
        rows = new ArrayList<>();
        file.rows().forEach(this::append);
        for (StockRow row : isRack ? List.<StockRow>of() : file.rows()) {
            String spelling = row.material();
            if (spelling != null) {
                row.stock()
                        .materials()
                        .forEach(name -> spellings
                                .computeIfAbsent(name, any -> new HashSet<>())
                                .add(spelling));
            }
        }
    }

    /**
     * The file with the bars booked; empty if it has them already, or a later version of the plan.
     *
     * @param takesOffcuts whether the offcuts belong in this file
     * @throws InvalidInputException if it lacks something that they take
     */
    public static Optional<Inventory> book(Inventory file, Target target, boolean takesOffcuts) {
        Optional<RackLedger.Entry> before = entry(file.ledger(), target.plan);
        if (hasLaterVersion(file.ledger(), target.plan)
                || (before.isPresent() && booked(before, target).equals(CutBars.numbers(target.wanted)))) {
            return Optional.empty();
        }
        Booking booking = new Booking(file, target, takesOffcuts);
        Inventory after = booking.run(file, target);
        if (!booking.gone.isEmpty()) {
            throw new InvalidInputException("it lacks " + (booking.isRack ? "a remnant" : "stock")
                    + " that the plan counts on: "
                    + booking.gone.keySet().stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                    + (booking.gone.size() > MOST_NAMED ? "; and " + (booking.gone.size() - MOST_NAMED) + " more" : "")
                    + ". " + booking.gone.values().stream().distinct().collect(Collectors.joining(". ")));
        }
        if (after.rows().size() > MOST_ROWS) {
            throw new InvalidInputException("it would have " + after.rows().size() + " rows, and the limit is "
                    + MOST_ROWS + "; take some off");
        }
        return Optional.of(after);
    }

    /** The file as it would be with just these bars booked. What it lacks of them is taken to be off it already. */
    static Inventory preview(Inventory file, Target target, boolean takesOffcuts) {
        if (hasLaterVersion(file.ledger(), target.plan)) {
            throw new InvalidInputException("a later version of this plan is booked on the "
                    + (file.isRack() ? "rack" : "stock list") + "; plan on from that one");
        }
        return new Booking(file, target, takesOffcuts).run(file, target);
    }

    /** What a ledger says of a plan, or of another version of it. */
    public static Optional<RackLedger.Entry> entry(RackLedger ledger, PlanId plan) {
        return ledger.entries().stream()
                .filter(entry -> isOfSeries(entry, plan))
                .findFirst();
    }

    /** Whether a ledger has a plan that was made from this one. */
    public static boolean hasLaterVersion(RackLedger ledger, PlanId plan) {
        return entry(ledger, plan)
                .filter(entry -> new PlanId(entry.plan()).comesFrom(plan))
                .isPresent();
    }

    private static boolean isOfSeries(RackLedger.Entry entry, PlanId plan) {
        return new PlanId(entry.plan()).series().equals(plan.series());
    }

    /** The entry for a file that has just these bars booked. */
    public static RackLedger.Entry entryFor(PlanId plan, List<CutBars> bars) {
        return new RackLedger.Entry(plan.text(), CutBars.numbers(bars), check(bars, true));
    }

    /** The bars that the file has booked, if they are this plan's as it has them now. */
    private static Bars booked(Optional<RackLedger.Entry> entry, Target target) {
        if (entry.isEmpty()) {
            return Bars.NONE;
        }
        PlanId other = new PlanId(entry.get().plan());
        if (!other.equals(target.plan) && !target.plan.comesFrom(other)) {
            throw new InvalidInputException(
                    "another re-plan of the same plan is booked on it (" + other.text() + "); plan on from that one");
        }
        List<CutBars> known =
                Stream.concat(target.wanted.stream(), target.others.stream()).toList();
        List<CutBars> theirs = CutBars.among(known, entry.get().bars());
        if (!List.of(check(theirs, true), check(theirs, false))
                .contains(entry.get().check())) {
            throw new InvalidInputException(
                    "the plan was booked on it, and has been edited since; put back the copy from before that booking, which ends in .bak");
        }
        return entry.get().bars();
    }

    /**
     * It is a sum over the bars, so it does not matter how they are grouped.
     *
     * @param namesCoils whether it tells two coils of one width apart, which that of an older release does not
     */
    private static String check(List<CutBars> all, boolean namesCoils) {
        long sum = 0;
        for (CutBars cut : all) {
            String effect = Decimals.plain(cut.stock().length()).toPlainString() + " "
                    + StockName.detail(cut.stock(), StockName.ID).orElse("") + " " + cut.material() + " "
                    + (cut.offcut() == null
                            ? ""
                            : Decimals.plain(cut.offcut().length()).toPlainString());
            boolean isCoil = cut.stock().weight().or(cut.stock()::runLength).isPresent();
            String coil = namesCoils && isCoil ? StockName.identity(cut.stock()).orElse("") : "";
            sum += (effect + coil).hashCode()
                    * (cut.bars().first() + cut.bars().last())
                    * cut.bars().count();
        }
        return Integer.toString(Math.floorMod(sum, 999_983), Character.MAX_RADIX)
                .toUpperCase(Locale.ROOT);
    }

    private Inventory run(Inventory file, Target target) {
        Bars booked = booked(entry(file.ledger(), plan), target);
        for (CutBars cut : CutBars.among(target.others, booked)) {
            offcutsOf(cut)
                    .forEach(offcut ->
                            take(offcut, cut.material(), offcut.quantity().orElseThrow(), REMEDY_OF_OFFCUT));
            if (holds(cut.stock())) {
                put(cut.stock(), cut.material(), cut.bars().count());
            }
        }
        for (CutBars cut :
                CutBars.among(target.wanted, CutBars.numbers(target.wanted).minus(booked))) {
            if (holds(cut.stock())) {
                take(cut.stock(), cut.material(), cut.bars().count(), REMEDY);
            }
            offcutsOf(cut)
                    .forEach(offcut ->
                            put(offcut, cut.material(), offcut.quantity().orElseThrow()));
        }
        RackLedger ledger =
                file.ledger().with(!isRack, entryFor(plan, target.wanted), entry -> isOfSeries(entry, plan));
        List<StockRow> left = rows.stream().filter(Objects::nonNull).toList();
        // A list with no row could not be read again.
        boolean emptied = !isRack && left.stream().allMatch(StockRow::held);
        return new Inventory(
                isRack, emptied ? file.rows().stream().map(Booking::usedUp).toList() : left, ledger);
    }

    private static StockRow usedUp(StockRow row) {
        return row.held() ? row : row.counted(0);
    }

    private List<Stock> offcutsOf(CutBars cut) {
        return takesOffcuts ? cut.offcuts(plan) : List.of();
    }

    /** Whether a stock is counted in this file. */
    private boolean holds(Stock stock) {
        return stock.id().startsWith(plan.shown())
                ? takesOffcuts
                : stock.quantity().isPresent() && stock.isRemnant() == isRack;
    }

    /** A row that is used up goes, unless it names a kind of stock in a list. One that was at 0 may stand for a loan. */
    private void take(Stock stock, @Nullable String material, long count, String remedy) {
        long left = count;
        for (int index : matches(stock, material)) {
            StockRow row = Objects.requireNonNull(rows.get(index));
            long taken = Math.min(left, row.stock().quantity().orElseThrow());
            long stays = row.stock().quantity().orElseThrow() - taken;
            rows.set(index, taken > 0 && stays == 0 && isSingle(row) ? null : row.counted(stays));
            left -= taken;
        }
        if (left > 0) {
            String length = Decimals.plain(stock.length()).toPlainString()
                    + (unit == null ? "" : " " + unit.symbol())
                    + (material == null ? "" : " of " + material);
            gone.put(StockName.of(stock).map(name -> name + " (" + length + ")").orElse(length), remedy);
        }
    }

    private boolean isSingle(StockRow row) {
        boolean isCoil = job.coils().isPresent() && row.stock().quantity().orElseThrow() == 1;
        return isRack || isCoil || StockName.detail(row.stock(), StockName.FROM).isPresent();
    }

    private void put(Stock stock, @Nullable String material, long count) {
        for (int index : matches(stock, material)) {
            StockRow row = Objects.requireNonNull(rows.get(index));
            if (!stock.isRemnant() || others(row.stock()).equals(others(stock))) {
                rows.set(index, row.counted(row.stock().quantity().orElseThrow() + count));
                return;
            }
        }
        Map<String, String> details = new LinkedHashMap<>(stock.details());
        details.keySet().removeIf(heading -> Winding.repeats(stock, heading) && !headings.contains(heading));
        StockRow row =
                StockRow.of(Winding.described(stock.withDetails(details), job).withQuantity(count), unit);
        Set<String> own = spellings.getOrDefault(row.material(), Set.of());
        append(own.size() == 1 ? row.spelt(own.iterator().next()) : row);
    }

    /** Its details, less those that a new file words otherwise. */
    private static Map<String, String> others(Stock stock) {
        Map<String, String> details = new HashMap<>(stock.details());
        details.keySet().removeIf(heading -> Winding.repeats(stock, heading));
        return details;
    }

    private void append(StockRow row) {
        headings.addAll(row.stock().details().keySet());
        byLength.computeIfAbsent(Decimals.plain(row.stock().length()), length -> new ArrayList<>())
                .add(rows.size());
        rows.add(row);
    }

    /** The rows that may be this stock, the likeliest first. With no name to go by, every detail must agree. */
    private List<Integer> matches(Stock stock, @Nullable String material) {
        Function<Integer, Stock> at =
                index -> Objects.requireNonNull(rows.get(index)).stock();
        Map<String, String> own = others(stock);
        Predicate<Stock> sameDetails = other -> Winding.agree(stock, other)
                && own.entrySet().stream()
                        .allMatch(detail -> detail.getKey().equals(StockName.LABEL)
                                || StockName.isPlace(detail.getKey())
                                || StockName.detail(other, detail.getKey()).equals(Optional.of(detail.getValue())));
        return byLength.getOrDefault(Decimals.plain(stock.length()), List.of()).stream()
                .filter(index -> {
                    StockRow row = rows.get(index);
                    return row != null
                            && !row.held()
                            && row.stock().quantity().isPresent()
                            && StockName.areAlike(row.stock(), stock)
                            && serves(row, material)
                            && (StockName.identity(stock).isPresent() || sameDetails.test(row.stock()));
                })
                .sorted(Comparator.comparing(
                                (Integer index) -> at.apply(index).materials().isEmpty()
                                        != stock.materials().isEmpty())
                        .thenComparing(index -> !sameDetails.test(at.apply(index)))
                        .thenComparing(index -> !at.apply(index).details().equals(stock.details()))
                        .thenComparing(index -> at.apply(index).materials().isEmpty()
                                && !at.apply(index).details().containsValue(material == null ? "" : material))
                        .thenComparing(index -> !at.apply(index)
                                .cost()
                                .map(Decimals::plain)
                                .equals(stock.cost().map(Decimals::plain))))
                .toList();
    }

    /** A row may say more of its material than the order did. */
    private static boolean serves(StockRow row, @Nullable String material) {
        Set<String> served = row.stock().materials();
        return served.isEmpty()
                || (material != null
                        && (served.contains(material)
                                || (row.material() != null
                                        && Material.named(material).matches(Material.named(row.material())))));
    }
}
