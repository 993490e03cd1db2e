package org.nanlcp.core.internal.rule;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.Problem;

/** Some of a job's items on their way to a problem, still in decimals. It starts with no rule, and each adds itself. */
public final class Draft {
    /** The indices of the job's items that this draft is for. */
    final List<Integer> items;

    /** The limits on each piece that is ordered. */
    public final Map<Piece, Order> orders = new LinkedHashMap<>();

    public final List<Supply> supplies;

    /** The rules that are whole numbers already. */
    public final Problem.Builder problem = Problem.builder();

    /** The room that each piece takes beyond its length. */
    public BigDecimal allowance = BigDecimal.ZERO;

    /** Whether a roll's fill matters, which counts the pieces without their allowance. */
    public boolean measuresFill;

    /** The rolls that are always cut together. */
    public long bundle = 1;

    /** The fewest rolls of a run. */
    public long shortestRun = 1;

    /** A roll's unused room may be this much at most, unless it reaches {@link #largeSpare}. */
    public @Nullable BigDecimal smallSpare;

    public @Nullable BigDecimal largeSpare;

    /** One of the job's stocks. */
    public static final class Supply {
        public final Stock stock;

        /** What the pieces with their allowances may add up to. */
        public BigDecimal room;

        /** What their lengths must add up to. */
        public BigDecimal leastFill = BigDecimal.ZERO;

        public long onHand = Problem.UNLIMITED;

        /** The materials that may be cut from it. */
        public Predicate<Optional<String>> serves = material -> true;

        private Supply(Stock stock) {
            this.stock = stock;
            room = stock.length();
        }
    }

    /** Lets every rule add itself. */
    public static Draft of(Job job, List<Integer> items) {
        Draft draft = new Draft(job, items);
        ShopRules.ALL.forEach(rule -> rule.translate(job, draft));
        return draft;
    }

    private Draft(Job job, List<Integer> items) {
        this.items = items;
        supplies = job.stocks().stream().map(Supply::new).toList();
    }
}
