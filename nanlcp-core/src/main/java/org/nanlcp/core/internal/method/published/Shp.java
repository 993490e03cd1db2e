package org.nanlcp.core.internal.method.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;

/**
 * Haessler's sequential heuristic procedure (1975).
 *
 * <p>From the open demand it estimates the rolls left, I1, and the pieces a roll, I2. It searches for a layout with
 * little trim and at least I2 - 1 pieces that can run a large share of I1, lowers that share until one exists, and runs
 * it as often as the demand allows. It never cuts surplus. It departs from Haessler in two ways: each search has a node
 * limit, and if the budget ends, first-fit completes the plan.
 */
public final class Shp implements Method {
    public static final String ID = "shp";

    /** A sequential heuristic can meet the other rules only by luck. */
    public static final Set<Rule> RULES = Set.of(Rule.LIMITED_OVERRUN, Rule.MAX_PIECES, Rule.MAX_DISTINCT);

    private static final Option<Double> MAX_TRIM =
            Option.number("max-trim", 0.03, 0, 1, "MAXTL: the trim that a pattern may have, as a share of the stock");
    private static final Option<Double> MIN_USAGE =
            Option.number("min-usage", 0.7, 0, 1, "MINU: the first run length to aim at, as a share of the rolls left");
    private static final Option<Double> USAGE_STEP =
            Option.number("usage-step", 0.9, 0.01, 1, "what MINU is multiplied by when no pattern is found");
    private static final Option<Integer> PIECE_SLACK =
            Option.integer("piece-slack", 1, 0, 1_000_000, "how far below the mean number of pieces a pattern may lie");
    private static final Option<Integer> NODES =
            Option.integer("nodes", 2000, 1, 100_000_000, "the node limit of one search");

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Haessler's sequential heuristic procedure";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MAX_TRIM, MIN_USAGE, USAGE_STEP, PIECE_SLACK, NODES);
    }

    @Override
    public Set<Rule> understands() {
        return RULES;
    }

    @Override
    public Set<Class<? extends Plugin>> uses() {
        return Set.of();
    }

    @Override
    public void solve(Problem problem, MethodContext context) {
        context.offer(plan(problem, context.options(), context.budget()));
    }

    /** The plan, which is valid if the problem has no other rules than {@link #RULES}. */
    public static Solution plan(Problem problem, Options options, Budget budget) {
        Tally open = new Tally(problem, List.of());
        List<Run> runs = new ArrayList<>();
        for (Optional<Layout> next = choose(problem, open, options, budget);
                next.isPresent();
                next = choose(problem, open, options, budget)) {
            runs.add(FirstFit.longestRun(problem, open, next.get()));
            open.add(runs.get(runs.size() - 1));
        }
        return FirstFit.complete(problem, runs, false);
    }

    private static Optional<Layout> choose(Problem problem, Tally open, Options options, Budget budget) {
        int[] order = IntStream.range(0, problem.itemCount())
                .filter(i -> open.needed(i) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -open.needed(i)))
                .mapToInt(Integer::intValue)
                .toArray();
        budget.spend(20L * problem.itemCount());
        if (order.length == 0) {
            return Optional.empty();
        }
        double widest = (double) IntStream.range(0, problem.stockCount())
                .mapToLong(problem::capacity)
                .max()
                .orElse(1);
        double load = Arrays.stream(order)
                .mapToDouble(i -> (double) open.needed(i) * (double) problem.weight(i))
                .sum();
        double rolls = load / widest;
        long pieces = Arrays.stream(order).mapToLong(open::needed).sum();
        double fewestPieces = Math.min((double) pieces / rolls, problem.maxPieces()) - options.get(PIECE_SLACK);
        TrimSearch search = new TrimSearch(problem, open, order, options.get(MAX_TRIM), options.get(NODES));
        long usage =
                Math.max(problem.minRun(), Math.min(open.needed(order[0]), (long) (options.get(MIN_USAGE) * rolls)));
        while (!budget.exhausted()) {
            boolean last = usage == problem.minRun();
            Optional<Layout> found = search.find(usage, last ? 0 : fewestPieces, last, budget);
            if (found.isPresent() || last) {
                return found;
            }
            usage = Math.max(problem.minRun(), Math.min(usage - 1, (long) (options.get(USAGE_STEP) * (double) usage)));
        }
        return Optional.empty();
    }
}
