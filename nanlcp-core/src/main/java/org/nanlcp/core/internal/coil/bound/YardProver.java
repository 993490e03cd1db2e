package org.nanlcp.core.internal.coil.bound;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Need;
import org.nanlcp.core.internal.coil.model.Slitting;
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

    /** Choices that were too many to list are listed again after so much work at the least, with a better plan. */
    private static final long LISTING_PAUSE = 10_000_000;

    /** What the bound charges for each unit of missing width. */
    public final double missingPrice;

    private final Yard yard;
    private final Knapsacks knapsacks;
    private final Toolbox tools;

    private @Nullable YardLp lp;
    private boolean lpEnded;
    private @Nullable Exhaustion exhaustion;
    private double listedBelow = Double.NaN;
    private long listedAt;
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
        for (int material = 0; material < yard.linesOf.size(); material++) {
            double cheapest = yard.sourcesOf.get(material).stream()
                    .mapToDouble(source -> source.cost() / source.mass())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            Need need = yard.need(yard.linesOf.get(material), missingPrice);
            bound += need.costWith(0, cheapest) * (1 - Slitting.SAME)
                    + (need.requiredMass() > 0 && !yard.job.partial() ? yard.setupCost : 0);
        }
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
            return true;
        }
        if (exhaustion != null) {
            return exhaustion.isOpen();
        }
        return Double.isNaN(listedBelow)
                || (Exhaustion.limit(yard, known) < listedBelow && work > 3 * listedAt + LISTING_PAUSE);
    }

    /** Whether its next turn is one of the LP. */
    public boolean isAtLp() {
        return !lpEnded;
    }

    /** The known plan must be valid. */
    public void search(@Nullable Slitting known, long work, Budget budget) {
        if (!lpEnded) {
            solveLp(budget);
            return;
        }
        if (exhaustion == null) {
            listedBelow = Exhaustion.limit(yard, known);
            listedAt = work;
            exhaustion = new Choices(yard, listedBelow)
                    .list(budget)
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
                bound = Math.max(bound, open.round(budget));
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
