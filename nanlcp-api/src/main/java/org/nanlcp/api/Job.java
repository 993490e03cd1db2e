package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to cut, from what, and under which rules. Immutable, and well formed once built.
 *
 * <p>A pattern of n pieces fits a stock when the lengths plus {@code (n - 1) * kerf} are at most the stock's length
 * less both trims. The best plan has the least stock cost plus {@code setupCost} for each pattern; ties go to fewer
 * patterns, then to less surplus.
 */
public final class Job {
    private final Fields fields;
    private final Map<String, Stock> stocks = new LinkedHashMap<>();

    private Job(Builder builder) {
        fields = builder.fields.copy();
        Set<String> taken = new HashSet<>();
        fields.stocks.stream().filter(Stock::isLabelled).forEach(stock -> taken.add(stock.id()));
        for (Stock stock : fields.stocks) {
            String id = stock.id();
            for (int copy = 2; !stock.isLabelled() && !taken.add(id); copy++) {
                id = stock.id() + "#" + copy;
            }
            if (stocks.put(id, stock.withId(id)) != null) {
                throw new InvalidInputException("two stocks have the id \"" + id + "\"; give each its own");
            }
        }
    }

    public static Builder builder() {
        return new Builder(new Fields());
    }

    public Builder toBuilder() {
        return new Builder(fields.copy());
    }

    public String name() {
        return fields.name;
    }

    /** The name of the unit of all lengths; a label only. */
    public Optional<String> unit() {
        return Optional.ofNullable(fields.unit);
    }

    public List<Stock> stocks() {
        return List.copyOf(stocks.values());
    }

    public Optional<Stock> stock(String id) {
        return Optional.ofNullable(stocks.get(id));
    }

    public List<Item> items() {
        return Collections.unmodifiableList(fields.items);
    }

    public BigDecimal setupCost() {
        return fields.setupCost;
    }

    public Overrun overrun() {
        return fields.overrun;
    }

    public BigDecimal kerf() {
        return fields.kerf;
    }

    public BigDecimal trimStart() {
        return fields.trimStart;
    }

    public BigDecimal trimEnd() {
        return fields.trimEnd;
    }

    public OptionalInt maxPieces() {
        return fields.maxPieces;
    }

    public OptionalInt maxDistinct() {
        return fields.maxDistinct;
    }

    /** The most that a stock's length may exceed the lengths of a pattern's pieces. */
    public Optional<BigDecimal> maxWaste() {
        return Optional.ofNullable(fields.maxWaste);
    }

    public long minRun() {
        return fields.minRun;
    }

    public OptionalInt maxPatterns() {
        return fields.maxPatterns;
    }

    /** The shortest leftover that is worth keeping. If empty, all leftovers are scrap. */
    public Optional<BigDecimal> minOffcut() {
        return Optional.ofNullable(fields.minOffcut);
    }

    /** A plan to improve on; empty if there is none. */
    public List<Pattern> start() {
        return fields.start;
    }

    /** A job's values. A copy is made by cloning, so that it cannot miss a field. */
    private static final class Fields implements Cloneable {
        String name = "job";

        @Nullable
        String unit;

        List<Stock> stocks = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        BigDecimal setupCost = BigDecimal.ZERO;
        Overrun overrun = Overrun.NONE;
        BigDecimal kerf = BigDecimal.ZERO;
        BigDecimal trimStart = BigDecimal.ZERO;
        BigDecimal trimEnd = BigDecimal.ZERO;
        OptionalInt maxPieces = OptionalInt.empty();
        OptionalInt maxDistinct = OptionalInt.empty();

        @Nullable
        BigDecimal maxWaste;

        long minRun = 1;
        OptionalInt maxPatterns = OptionalInt.empty();

        @Nullable
        BigDecimal minOffcut;

        List<Pattern> start = List.of();

        Fields copy() {
            try {
                Fields copy = (Fields) clone();
                copy.stocks = new ArrayList<>(stocks);
                copy.items = new ArrayList<>(items);
                return copy;
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    /** Collects a job's fields. The defaults are no setup cost, exact quantities and no rules. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        public Builder name(String value) {
            fields.name = value;
            return this;
        }

        public Builder unit(@Nullable String value) {
            fields.unit = value;
            return this;
        }

        public Builder stock(Stock stock) {
            fields.stocks.add(stock);
            return this;
        }

        public Builder stock(double length) {
            return stock(Stock.of(length));
        }

        /** Replaces the stocks. */
        public Builder stocks(List<Stock> all) {
            fields.stocks = new ArrayList<>(all);
            return this;
        }

        public Builder item(Item item) {
            fields.items.add(item);
            return this;
        }

        public Builder item(double length, long quantity) {
            return item(Item.of(length, quantity));
        }

        /** Replaces the items. */
        public Builder items(List<Item> all) {
            fields.items = new ArrayList<>(all);
            return this;
        }

        public Builder setupCost(BigDecimal value) {
            fields.setupCost = value;
            return this;
        }

        public Builder setupCost(double value) {
            return setupCost(JobValidator.decimal("setupCost", value));
        }

        public Builder overrun(Overrun value) {
            fields.overrun = value;
            return this;
        }

        public Builder kerf(BigDecimal value) {
            fields.kerf = value;
            return this;
        }

        public Builder trimStart(BigDecimal value) {
            fields.trimStart = value;
            return this;
        }

        public Builder trimEnd(BigDecimal value) {
            fields.trimEnd = value;
            return this;
        }

        public Builder maxPieces(int value) {
            fields.maxPieces = OptionalInt.of(value);
            return this;
        }

        public Builder maxDistinct(int value) {
            fields.maxDistinct = OptionalInt.of(value);
            return this;
        }

        public Builder maxWaste(BigDecimal value) {
            fields.maxWaste = value;
            return this;
        }

        public Builder minRun(long value) {
            fields.minRun = value;
            return this;
        }

        public Builder maxPatterns(int value) {
            fields.maxPatterns = OptionalInt.of(value);
            return this;
        }

        public Builder minOffcut(BigDecimal value) {
            fields.minOffcut = value;
            return this;
        }

        public Builder start(List<Pattern> patterns) {
            fields.start = List.copyOf(patterns);
            return this;
        }

        /**
         * Builds the job.
         *
         * @throws InvalidInputException listing every value that is out of range
         */
        public Job build() {
            JobValidator.checkStocks(fields.stocks);
            Job job = new Job(this);
            JobValidator.check(job);
            return job;
        }
    }
}
