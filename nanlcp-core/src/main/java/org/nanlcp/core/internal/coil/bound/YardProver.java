package org.nanlcp.core.internal.coil.bound;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Need;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;
import org.nanlcp.core.internal.plugin.PluginDropped;
import org.nanlcp.core.internal.plugin.Toolbox;

/**
 * Raises the bound of a yard in turns: by its mass, by its LP, and then by looking at every choice of rolls. For one thread
 * at a time.
 */
public final class YardProver implements AutoCloseable {
    /** The LP charges missing mass so many times the dearest roll's rate. A partial plan's bound loses that again. */
    private static final double MISSING_RATE = 1000;

    private static final double PARTIAL_MISSING_RATE = 3;

    /** Listing the choices may take this part of the work so far, between two limits. It is tried again after three times that. */
    private static final int LISTING_DIVISOR = 8;

    /** With more runs in the best plan, no proof has been seen to end. */
    private static final int PROVABLE_RUNS = 8;

    /** Past its first turns, the LP gets this part of the work. */
    private static final int LP_DIVISOR = 4;

    private static final long FIRST_LP_WORK = 5_000_000;
    private static final long LEAST_LISTING = 1_000_000;
    private static final long MOST_LISTING = 30_000_000;

    /** What the bound charges for each unit of missing width. */
    public final double missingPrice;

    private final Yard yard;
    private final Knapsacks knapsacks;
    private final Toolbox tools;

    private @Nullable YardLp lp;
    private boolean lpEnded;
    private long lpWork;
    private @Nullable Exhaustion exhaustion;
    private long listedAt = -1;
    private double bound;

    public YardProver(Yard yard, Knapsacks knapsacks, Toolbox tools) {
        this.yard = yard;
        this.knapsacks = knapsacks;
        this.tools = tools;

        double dearest = yard.sources.stream()
                .mapToDouble(source -> (source.cost() + yard.setupCost) / source.mass())
                .max()
                .orElse(0);
        double massPerWidth = yard.orders.stream()
                .mapToDouble(order -> order.mostMass / order.widthPerUnit)
                .max()
                .orElse(0);
        missingPrice = Math.min(
                yard.penalty, (yard.job.partial() ? PARTIAL_MISSING_RATE : MISSING_RATE) * dearest * massPerWidth);
        lpEnded = yard.sources.isEmpty();
        bound = IntStream.range(0, yard.linesOf.size())
                .mapToDouble(this::byMass)
                .sum();
    }

    /** The cheapest rolls give the mass that a material needs. As a Lagrangian bound, this holds whichever rate is taken for the last. */
    private double byMass(int material) {
        Need need = yard.need(yard.linesOf.get(material), missingPrice);
        List<Source> sources = yard.sourcesOf.get(material).stream()
                .sorted(Comparator.comparingDouble(Source::rate))
                .toList();
        double best = sources.isEmpty() ? need.costWith(0) : 0;
        double mass = 0;
        double cost = 0;
        for (int k = 0; k < sources.size() && mass < need.mass(); k++) {
            double rate = sources.get(k).rate();
            best = Math.max(best, (need.costWith(0, rate) + cost) * (1 - Slitting.SAME) - rate * mass);
            mass += sources.get(k).mass() * (double) yard.onHand(sources.get(k));
            cost += sources.get(k).cost() * (double) yard.onHand(sources.get(k));
        }
        return best + (need.requiredMass() > 0 && !yard.job.partial() ? yard.setupCost : 0);
    }

    /** No plan costs less, with the price of what it misses. */
    public double bound() {
        return bound;
    }

    /** Whether no plan is better than the best one that it has seen, or there is none at all. */
    public boolean isProven() {
        return exhaustion != null && exhaustion.isProven();
    }

    public Optional<Slitting> best() {
        return exhaustion == null ? Optional.empty() : exhaustion.best();
    }

    /** Whether a turn would do anything, after so much work on the yard. */
    public boolean wantsTurn(@Nullable Slitting known, long work) {
        if (!lpEnded) {
            return lpWork < FIRST_LP_WORK + work / LP_DIVISOR;
        }
        if (exhaustion != null) {
            return exhaustion.isOpen(known);
        }
        long runs = known == null
                ? 0
                : known.setups.stream()
                        .mapToLong(setup -> setup.group().rolls.size())
                        .sum();
        return runs <= PROVABLE_RUNS && (listedAt < 0 || work > 3 * listedAt + LISTING_DIVISOR * LEAST_LISTING / 2);
    }

    /** Whether its next turn is one of the LP. */
    public boolean isAtLp() {
        return !lpEnded;
    }

    /** The known plan must be valid. */
    public void search(@Nullable Slitting known, long work, Budget budget) {
        if (!lpEnded) {
            solveLp(budget);
            lpWork += budget.spent();
            return;
        }
        if (exhaustion == null) {
            listedAt = work;
            long allowed = Math.max(LEAST_LISTING, Math.min(MOST_LISTING, work / LISTING_DIVISOR));
            exhaustion = new Choices(yard, Exhaustion.limit(yard, known))
                    .list(allowed, budget)
                    .map(choices -> new Exhaustion(yard, choices, known))
                    .orElse(null);
        }
        Exhaustion open = exhaustion;
        if (open != null) {
            open.search(known, budget);
            if (!yard.job.partial()) {
                bound = Math.max(
                        bound,
                        Math.min(
                                        open.bound(),
                                        Exhaustion.limit(yard, open.best().orElse(null)))
                                * (1 - Slitting.SAME));
            }
        }
    }

    @Override
    public void close() {
        YardLp open = lp;
        lp = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (PluginDropped warnedOf) {
            // Its work is done.
        }
    }

    /** If a plugin fails, the next turn starts again with the one that stands in. */
    private void solveLp(Budget budget) {
        try {
            lpEnded = tools.lp().find().isEmpty() || tools.pricer().find().isEmpty();
            while (!lpEnded && !budget.exhausted()) {
                YardLp open = lp == null ? new YardLp(yard, knapsacks, tools, missingPrice) : lp;
                lp = open;
                bound = Math.max(bound, open.step(budget));
                lpEnded = open.isDone();
            }
        } catch (PluginDropped warnedOf) {
            close();
        }
        if (lpEnded) {
            close();
        }
    }
}
