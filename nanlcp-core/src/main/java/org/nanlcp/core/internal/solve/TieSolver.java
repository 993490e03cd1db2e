package org.nanlcp.core.internal.solve;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Preference;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.tie.TieBreak;
import org.nanlcp.core.internal.translate.Translation;

/** Shares the last of a call's time and work among plans whose cost is settled, to break their ties. */
final class TieSolver {
    private static final double REPACKING_SHARE = 0.02;
    private static final double FILLER_SHARE = 0.08;
    private static final double OFFCUT_SHARE = 0.15;

    /** Past this much work, a tie is not worth the wait. */
    private static final long FILLER_WORK = 15_000_000;

    private static final long OFFCUT_WORK = 80_000_000;
    private static final long IDLE_WORK = 60_000_000;

    /** The share of a plan's time that goes to looking for idle remnants. */
    private static final double IDLE_SHARE = 0.7;

    private final SolveCall call;
    private final int plans;
    private int done;

    TieSolver(SolveCall call, int plans) {
        this.call = call;
        this.plans = plans;
    }

    /** The share of the limits to keep back. */
    static double share(List<Part> parts) {
        return parts.stream().mapToDouble(TieSolver::share).max().orElse(0);
    }

    /** The same for a job whose parts are not known yet. */
    static double share(Job job) {
        boolean ties = job.stocks().stream().anyMatch(Stock::isRemnant)
                || job.items().stream().anyMatch(Item::isOptional);
        return job.prefer() == Preference.OFFCUTS ? OFFCUT_SHARE : ties ? FILLER_SHARE : 0;
    }

    /** The patterns of the best plan found that costs no more than the part's. */
    List<Pattern> settle(Part part) {
        return settle(part, part.known().best(), part.problem.maxPatterns() - part.translation.hiddenRuns());
    }

    /** The patterns of the best plan found that costs no more than this one, and has at most so many. */
    List<Pattern> settle(Part part, Solution plan, int mostPatterns) {
        List<Pattern> patterns = part.translation.toPatterns(plan);
        double timeShare = 1.0 / (plans - done++);
        Job job = part.translation.job();
        boolean takesRemnant = patterns.stream()
                .anyMatch(pattern -> job.stock(pattern.stock()).orElseThrow().isRemnant());
        boolean settled = job.prefer() == Preference.PATTERNS && !takesRemnant && !part.translation.hasFillers();
        if (settled || !part.translation.hasTies() || patterns.isEmpty()) {
            return patterns;
        }
        ToIntFunction<Translation> most =
                own -> (int) Math.min(Integer.MAX_VALUE, (long) mostPatterns + own.hiddenRuns());
        long workShare = Math.max(1, (long) (share(part) * (double) call.settings.workLimit() / plans));
        if (takesRemnant && IdleRemnants.suits(part)) {
            Budget budget = call.budget(timeShare * IDLE_SHARE, Math.min(IDLE_WORK, workShare));
            patterns = part.translation.toPatterns(
                    new IdleRemnants(part, most.applyAsInt(part.translation), call.settings.seed())
                            .without(plan, budget));
        }
        // What the search left of the time is free to use, but nobody knows what it left of a limit on work.
        Budget budget = call.budget(
                timeShare, Math.min(job.prefer() == Preference.OFFCUTS ? OFFCUT_WORK : FILLER_WORK, workShare));
        if (budget.exhausted()
                && !part.translation.hasFillers()
                && call.start().patterns().isEmpty()) {
            return patterns;
        }
        Translation full = part.translation.withFillers();
        Problem problem =
                full.problem().toBuilder().maxPatterns(most.applyAsInt(full)).build();
        Solution start = full.toSolution(patterns);
        TieBreak ties = new TieBreak(problem, full.yields(), full.job().prefer(), part.tools);
        SplittableRandom random = new SplittableRandom(call.settings.seed());
        Solution best = ties.improve(start, full.toSolution(call.start().patterns()), random, budget);
        return full.amountOf(best).compareTo(full.amountOf(start)) <= 0 ? full.toPatterns(best) : patterns;
    }

    private static double share(Part part) {
        Translation translation = part.translation;
        Preference prefer = translation.job().prefer();
        if (prefer == Preference.OFFCUTS) {
            return OFFCUT_SHARE;
        }
        boolean onlyRepacks = prefer == Preference.PATTERNS && !translation.hasFillers() && !IdleRemnants.suits(part);
        return !translation.hasTies() ? 0 : onlyRepacks ? REPACKING_SHARE : FILLER_SHARE;
    }
}
