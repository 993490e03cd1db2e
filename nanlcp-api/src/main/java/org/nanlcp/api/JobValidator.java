package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds every value of a job that is out of range. Within these limits no solver's arithmetic overflows. */
final class JobValidator {
    private static final int MAX_ITEMS = 100_000;
    private static final int MAX_STOCKS = 1_000;
    private static final long MAX_PIECES = 2_000_000_000L;
    static final int MAX_DECIMALS = 9;
    private static final BigDecimal MAX_VALUE = BigDecimal.TEN.pow(12);
    private static final BigDecimal MAX_STEPS = BigDecimal.TEN.pow(15);

    private final List<String> problems = new ArrayList<>();
    private final Map<Optional<String>, Optional<Stock>> roomiest = new HashMap<>();
    private int decimals;

    /** The problems that a partial plan would not have. */
    private int misfits;

    private JobValidator() {}

    static BigDecimal decimal(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(what + " is " + value + "; give a number");
        }
        return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    static void checkStocks(List<Stock> stocks) {
        if (stocks.isEmpty()) {
            throw new InvalidInputException("there is no stock; give its length").about("stocks");
        }
        JobValidator validator = new JobValidator();
        validator.count("the number of stocks", stocks.size(), 0, MAX_STOCKS);
        for (int s = 0; s < stocks.size(); s++) {
            Stock stock = stocks.get(s);
            String place = "stocks[" + s + "].";
            validator.number(place + "length", stock.length(), 1);
            stock.cost().ifPresent(cost -> validator.number(place + "cost", cost, 0));
            stock.quantity().ifPresent(n -> validator.count(place + "quantity", n, 0, Long.MAX_VALUE));
            stock.weight().ifPresent(weight -> validator.number(place + "weight", weight, 1));
            stock.runLength().ifPresent(run -> validator.number(place + "runLength", run, 1));
            stock.trimStart().ifPresent(trim -> validator.number(place + "trimStart", trim, 0));
            stock.trimEnd().ifPresent(trim -> validator.number(place + "trimEnd", trim, 0));
        }
        validator.finish();
    }

    /** Checks each value by itself, and that each piece fits a stock. */
    static void checkValues(JobValues job) {
        JobValidator validator = new JobValidator();
        validator.checkRules(job);
        validator.finish();
        validator.count("the number of items", job.items.size(), 0, MAX_ITEMS);
        validator.forEach(job.items, item -> validator.checkItem(job, item));
        BigDecimal span = job.stocks.stream().map(Stock::length).reduce(job.kerf, BigDecimal::max);
        validator.require(
                span.movePointRight(validator.decimals).compareTo(MAX_STEPS) <= 0,
                "a length of " + span.toPlainString() + " at " + validator.decimals
                        + " decimals needs more than 15 digits; round the lengths");
        validator.finish();
    }

    /** Checks the items in whole pieces. */
    static void checkOrders(Job job) {
        JobValidator validator = new JobValidator();
        validator.forEach(job.items(), item -> validator.checkLimits(item, job.orders()));
        long pieces = job.items().stream()
                .mapToLong(item -> Math.min(MAX_PIECES, item.quantity()))
                .sum();
        validator.require(pieces > 0, "the order is empty; give at least one item with a quantity above 0");
        validator.count("the total number of pieces", pieces, 0, MAX_PIECES);
        validator.finish();
    }

    private void checkRules(JobValues job) {
        number("setupCost", job.setupCost, 0);
        length("kerf", job.kerf, 0);
        length("trimStart", job.trimStart, 0);
        length("trimEnd", job.trimEnd, 0);
        Optional.ofNullable(job.maxWaste).ifPresent(value -> length("maxWaste", value, 0));
        Optional.ofNullable(job.maxScrap).ifPresent(value -> number("maxScrap", value, 0));
        Optional.ofNullable(job.minOffcut).ifPresent(value -> number("minOffcut", value, 0));
        job.maxPieces.ifPresent(n -> count("maxPieces", n, 1, Integer.MAX_VALUE));
        job.maxDistinct.ifPresent(n -> count("maxDistinct", n, 1, Integer.MAX_VALUE));
        job.maxPatterns.ifPresent(n -> count("maxPatterns", n, 1, Integer.MAX_VALUE));
        count("minRun", job.minRun, 1, MAX_PIECES);
        count("runMultiple", job.runMultiple, 1, MAX_PIECES);
        job.stocks.forEach(stock -> length("stock length", stock.length(), 1));
    }

    /** Naming every item beforehand would take longer than checking it. */
    private void forEach(List<Item> items, Consumer<Item> check) {
        for (int i = 0; i < items.size(); i++) {
            int known = problems.size();
            check.accept(items.get(i));
            if (problems.size() > known) {
                String place = "items[" + i + "]"
                        + items.get(i).id().map(id -> " (" + id + ")").orElse("");
                problems.subList(known, problems.size()).replaceAll(problem -> place + problem);
            }
        }
    }

    private void checkItem(JobValues job, Item item) {
        Optional<Measure> measure = Measure.of(item);
        if (measure.isPresent()) {
            number(" " + measure.get().field, measure.get().ordered(item), 0);
        } else {
            count(" quantity", item.quantity(), 0, MAX_PIECES);
        }
        item.min().ifPresent(min -> count(" min", min, 0, MAX_PIECES));
        item.shortCost().ifPresent(cost -> number(" shortCost", cost, 0));
        boolean ordered = item.quantity() > 0
                || measure.filter(by -> by.ordered(item).signum() > 0).isPresent();
        if (length(" length", item.length(), 1) && ordered && !job.partial) {
            int known = problems.size();
            checkFit(job, item);
            misfits += problems.size() - known;
        }
    }

    private void checkLimits(Item item, Orders orders) {
        if (item.min().isEmpty() && item.max().isEmpty() && Measure.of(item).isEmpty()) {
            return;
        }
        long ordered = orders.demand(item).ordered();
        String source = Measure.of(item)
                .map(by -> "the pieces that its " + by.field + " comes to")
                .orElse("its quantity");
        long min = item.min().orElse(0);
        long max = item.max().orElse(Long.MAX_VALUE);
        if (item.min().isPresent() && min > max) {
            problems.add(" min is " + min + ", but max is " + max + "; min must not be above max");
        } else if (min > ordered) {
            problems.add(" min is " + min + "; it must be at most " + ordered + ", " + source);
        } else if (max < ordered) {
            problems.add(" max is " + max + "; it must be " + ordered + " or more, " + source);
        } else if (ordered > MAX_PIECES) {
            problems.add(" comes to " + ordered + " pieces; the limit is " + MAX_PIECES + ", so check the units");
        }
    }

    private static BigDecimal room(JobValues job, Stock stock) {
        return stock.length()
                .subtract(stock.trimStart().orElse(job.trimStart))
                .subtract(stock.trimEnd().orElse(job.trimEnd));
    }

    private void checkFit(JobValues job, Item item) {
        Optional<Stock> best = roomiest.computeIfAbsent(
                item.material(),
                key -> job.stocks.stream()
                        .filter(stock -> stock.serves(item))
                        .max(Comparator.comparing(stock -> room(job, stock))));
        if (best.isEmpty()) {
            problems.add(": no stock serves material \"" + item.material().orElse("")
                    + "\"; add a stock of that material, or one that names none");
            return;
        }
        BigDecimal room = room(job, best.get());
        if (item.length().compareTo(room) > 0) {
            problems.add(" length " + item.length().toPlainString() + " is longer than any stock ("
                    + room.toPlainString() + (room.compareTo(best.get().length()) < 0 ? " after trims" : "")
                    + "); check the units, or add a longer stock");
        }
    }

    private boolean length(String place, BigDecimal value, int leastSign) {
        boolean valid = number(place, value, leastSign);
        if (valid) {
            decimals = Math.max(decimals, value.stripTrailingZeros().scale());
        }
        return valid;
    }

    private boolean number(String place, BigDecimal value, int leastSign) {
        String fix;
        if (value.signum() < leastSign) {
            fix = leastSign > 0 ? "it must be above 0" : "it must be 0 or more";
        } else if (value.compareTo(MAX_VALUE) > 0) {
            fix = "the limit is " + MAX_VALUE + ", so use a larger unit";
        } else if (value.stripTrailingZeros().scale() > MAX_DECIMALS) {
            fix = "round it to " + MAX_DECIMALS + " decimals or fewer";
        } else {
            return true;
        }
        problems.add(place + " is " + value + "; " + fix);
        return false;
    }

    private void count(String place, long value, long least, long most) {
        if (value < least) {
            problems.add(place + " is " + value + "; it must be " + least + " or more");
        } else if (value > most) {
            problems.add(place + " is " + value + "; the limit is " + most);
        }
    }

    private void require(boolean holds, String problem) {
        if (!holds) {
            problems.add(problem);
        }
    }

    private void finish() {
        if (!problems.isEmpty()) {
            InvalidInputException refusal = new InvalidInputException(problems);
            throw misfits == problems.size() ? refusal.about("partial") : refusal;
        }
    }
}
