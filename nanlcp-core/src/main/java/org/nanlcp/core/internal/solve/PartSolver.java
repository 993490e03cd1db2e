package org.nanlcp.core.internal.solve;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.nanlcp.api.Preference;
import org.nanlcp.api.Settings;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.run.Anytime;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.ParallelSearch;
import org.nanlcp.core.internal.run.SearchTask;
import org.nanlcp.core.internal.run.StopRule;
import org.nanlcp.core.internal.run.Tuning;

/**
 * Runs the method on one part.
 *
 * <p>Where items may fall short, the part is first solved with nothing missing. Every stage can work on that, and its
 * plan is a start that is hard to reach otherwise. For a partial job such a plan settles the matter: none misses less.
 *
 * @param progress hears the part as it stands after each step forward, with the stage
 */
record PartSolver(SolveCall call, boolean weighsSetups, BiConsumer<Part, String> progress) {

    /**
     * What a search may use.
     *
     * @param time a share of the time that is left
     * @param work a share of the whole call's work
     * @param prelude whether another search follows, for which this one must end by itself
     */
    record Share(double time, double work, boolean prelude) {}

    /** Returns the part that holds the result: this one, or its firm twin. */
    Part solve(Part part, Share share) {
        Part firm = part.firm;
        boolean partial = part.translation.job().partial();
        if (firm == null || firm.isInfeasible() || (!partial && part.problem.itemCount() < Tuning.FIRM_ITEMS)) {
            return search(part, share, progress);
        }
        if (partial && firm.hasPlan()) {
            return search(firm, share, progress);
        }
        double seconds = call.secondsLeft();
        boolean anytime = part.tools.method().plugin() instanceof Anytime;
        Share first =
                new Share(share.time * Tuning.FIRM_SHARE, share.work * (anytime ? 1 : Tuning.FIRM_SHARE), anytime);
        search(firm, first, (same, stage) -> {
            if (firm.hasPlan()) {
                part.offer(firm.patterns());
                progress.accept(part, stage);
            }
        });
        double used = seconds - call.secondsLeft();
        double time = Math.max(0, share.time * seconds - used) / Math.max(1e-9, seconds - used);
        double usedWork = (double) firm.work / (double) call.settings.workLimit();
        Share rest = new Share(time, anytime ? share.work - usedWork : share.work * (1 - Tuning.FIRM_SHARE), false);
        if (firm.hasPlan() && partial) {
            return firm.reason == StopReason.TIME || firm.reason == (anytime ? StopReason.STALLED : StopReason.WORK)
                    ? search(firm, rest, progress)
                    : firm;
        }
        if (firm.hasPlan()) {
            part.offer(firm.patterns());
        }
        return search(part, rest, progress);
    }

    private Part search(Part part, Share share, BiConsumer<Part, String> listener) {
        Settings settings = call.settings;
        Problem objective = weighsSetups
                ? part.problem
                : part.problem.toBuilder().setupCost(0).build();
        ParallelSearch search =
                new ParallelSearch(objective, part.tools, settings.threads(), call.plannedWork(share.work));
        Budget budget =
                call.budget(Math.min(1, share.time), (long) Math.max(1, share.work * (double) settings.workLimit()));
        Predicate<Knowledge> closeEnough = known ->
                settings.gap() > 0 && weighsSetups && JobBound.isWithin(settings.gap(), part.translation, known);
        Preference prefer = part.translation.job().prefer();
        boolean costOnly =
                prefer == Preference.OFFCUTS || (prefer == Preference.REMNANTS && part.translation.hasRemnants());
        SearchTask task =
                SearchTask.start(search, new StopRule.Policy(settings.effort(), costOnly, closeEnough, share.prelude));
        ParallelSearch.Outcome outcome = search.run(task, part.known(), settings.seed(), budget, (stage, known) -> {
            if (weighsSetups) {
                part.update(known);
                listener.accept(part, stage);
            }
        });
        if (!weighsSetups && part.translation.job().start().isEmpty()) {
            part.dropPlan();
        }
        part.update(outcome.knowledge());
        part.reason = outcome.reason();
        part.work = outcome.work();
        call.report(outcome.phases().statistics(cost -> call.prices.toCost(part.translation.amountOf(cost))));
        return part;
    }
}
