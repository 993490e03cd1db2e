package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds every value of a job that is out of range. Within these limits no solver's arithmetic overflows. */
final class JobValidator {
    private static final int MAX_ITEMS = 100_000;
    private static final int MAX_STOCKS = 1_000;
    private static final long MAX_PIECES = 2_000_000_000L;
    private static final int MAX_DECIMALS = 9;
    private static final BigDecimal MAX_VALUE = BigDecimal.TEN.pow(12);
    private static final BigDecimal MAX_STEPS = BigDecimal.TEN.pow(15);

    private final List<String> problems = new ArrayList<>();
    private int decimals;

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
        }
        validator.finish();
    }

    static void check(Job job) {
        JobValidator validator = new JobValidator();
        validator.checkRules(job);
        validator.finish();
        validator.checkItems(job);
        validator.finish();
    }

    private void checkRules(Job job) {
        number("setupCost", job.setupCost(), 0);
        length("kerf", job.kerf(), 0);
        length("trimStart", job.trimStart(), 0);
        length("trimEnd", job.trimEnd(), 0);
        job.maxWaste().ifPresent(value -> length("maxWaste", value, 0));
        job.minOffcut().ifPresent(value -> number("minOffcut", value, 0));
        job.maxPieces().ifPresent(n -> count("maxPieces", n, 1, Integer.MAX_VALUE));
        job.maxDistinct().ifPresent(n -> count("maxDistinct", n, 1, Integer.MAX_VALUE));
        job.maxPatterns().ifPresent(n -> count("maxPatterns", n, 1, Integer.MAX_VALUE));
        count("minRun", job.minRun(), 1, MAX_PIECES);
        job.stocks().forEach(stock -> length("stock length", stock.length(), 1));
    }

    private void checkItems(Job job) {
        List<Item> items = job.items();
        count("the number of items", items.size(), 0, MAX_ITEMS);
        List<Stock> stocks = job.stocks();
        Map<Optional<String>, Optional<BigDecimal>> longest = new HashMap<>();
        long pieces = 0;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            int known = problems.size();
            count(" quantity", item.quantity(), 0, MAX_PIECES);
            item.max().ifPresent(max -> count(" max", max, item.quantity(), Long.MAX_VALUE));
            pieces += Math.min(MAX_PIECES, Math.abs(item.quantity()));
            if (length(" length", item.length(), 1) && item.quantity() > 0) {
                checkFit(job, item, longest.computeIfAbsent(item.material(), key -> longestFor(item, stocks)));
            }
            // Naming every item beforehand would take longer than checking it.
            if (problems.size() > known) {
                String place = "items[" + i + "]"
                        + item.id().map(id -> " (" + id + ")").orElse("");
                problems.subList(known, problems.size()).replaceAll(problem -> place + problem);
            }
        }
        require(pieces > 0, "the order is empty; give at least one item with a quantity above 0");
        count("the total number of pieces", pieces, 0, MAX_PIECES);
        BigDecimal span = stocks.stream().map(Stock::length).reduce(job.kerf(), BigDecimal::max);
        require(
                span.movePointRight(decimals).compareTo(MAX_STEPS) <= 0,
                "a length of " + span.toPlainString() + " at " + decimals
                        + " decimals needs more than 15 digits; round the lengths");
    }

    private static Optional<BigDecimal> longestFor(Item item, List<Stock> stocks) {
        return stocks.stream()
                .filter(stock -> stock.serves(item))
                .map(Stock::length)
                .max(BigDecimal::compareTo);
    }

    private void checkFit(Job job, Item item, Optional<BigDecimal> longest) {
        if (longest.isEmpty()) {
            problems.add(": no stock serves material \"" + item.material().orElse("")
                    + "\"; add a stock of that material, or one that names none");
            return;
        }
        BigDecimal trims = job.trimStart().add(job.trimEnd());
        BigDecimal room = longest.get().subtract(trims);
        if (item.length().compareTo(room) > 0) {
            problems.add(" length " + item.length().toPlainString() + " is longer than any stock ("
                    + room.toPlainString() + (trims.signum() > 0 ? " after trims" : "")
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
            throw new InvalidInputException(problems);
        }
    }
}
