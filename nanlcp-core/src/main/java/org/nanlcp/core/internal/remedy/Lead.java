package org.nanlcp.core.internal.remedy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Remedy;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.sequence.Dispatch;

/** Some loosened settings with a plan that is valid under them, on its way to the smallest change that gives one. */
final class Lead {
    /** A trial that fails takes all its time, so one step asks for no less than the root of this part of the change. */
    private static final int WIDEST_RANGE = 16;

    private final Job job;
    private final List<Ladder> ladders;
    private final Budget budget;
    /** For each ladder, the rung of the plan in hand, and the highest at which a trial has failed. */
    private final long[] rungs;

    private final long[] failed;
    private Cutting cutting = Cutting.NOTHING;

    /** It starts at the top of each ladder, with no plan. */
    Lead(Job job, List<Ladder> ladders, Budget budget) {
        this.budget = budget;
        this.job = job;
        this.ladders = ladders;
        rungs = ladders.stream().mapToLong(Ladder::top).toArray();
        failed = new long[rungs.length];
        // Of several settings, some may not be needed at all.
        Arrays.fill(failed, rungs.length > 1 ? -1 : 0);
    }

    boolean hasPlan() {
        return !cutting.patterns().isEmpty();
    }

    boolean needsStock() {
        return IntStream.range(0, rungs.length)
                .anyMatch(k -> rungs[k] > 0 && ladders.get(k).setting().startsWith("stocks"));
    }

    /** Whether no smaller change is left to try. */
    boolean isSettled() {
        return IntStream.range(0, rungs.length).allMatch(k -> rungs[k] <= failed[k] + 1);
    }

    /** The plan, if it needs no change after all. */
    Optional<Cutting> unchanged() {
        return Optional.of(cutting)
                .filter(found -> hasPlan() && Arrays.stream(rungs).allMatch(rung -> rung == 0));
    }

    /** Solves the job at its present rungs, and takes the plan if it is the first or a cheaper one. */
    void solve(Function<Job, Cutting> solver) {
        Job loose = jobAt(rungs);
        take(
                solver.apply(
                        hasPlan() ? loose.toBuilder().start(cutting.patterns()).build() : loose),
                rungs.clone());
    }

    /** Tries a smaller change. It halves the logarithm of the range. */
    void tighten(Function<Job, Cutting> solver) {
        int k = IntStream.range(0, rungs.length)
                .filter(each -> rungs[each] > failed[each] + 1)
                .max()
                .orElseThrow();
        long[] tried = rungs.clone();
        double low = Math.max((double) failed[k] + 0.5, (double) rungs[k] / WIDEST_RANGE);
        tried[k] = failed[k] < 0 ? 0 : Math.max(failed[k] + 1, (long) Math.sqrt(low * (double) rungs[k]));
        if (!take(solver.apply(jobAt(tried)), tried)) {
            failed[k] = tried[k];
        }
    }

    Remedy remedy() {
        Job loose = jobAt(rungs);
        Verdict verdict = cutting.verdict(loose);
        Map<String, String> changes = new LinkedHashMap<>();
        IntStream.range(0, rungs.length)
                .filter(k -> rungs[k] > 0)
                .forEach(k -> changes.put(
                        ladders.get(k).setting(), ladders.get(k).value().apply(rungs[k])));
        Plan plan = Plan.builder(loose, Status.FEASIBLE, StopReason.FINISHED)
                .patterns(
                        cutting.patterns(),
                        verdict,
                        new Dispatch(loose, cutting.patterns(), cutting.pins(), Dispatch.Priority.NONE).deliveries)
                .build();
        long missing = IntStream.range(0, loose.items().size())
                .filter(item -> !loose.items().get(item).isOptional())
                .mapToLong(plan::missing)
                .sum();
        return new Remedy(changes, verdict.stockUsed(), verdict.cost(), missing);
    }

    /** Goes down each ladder as far as the plan stays valid, while there is time. */
    private boolean take(Cutting found, long[] at) {
        if (found.patterns().isEmpty()) {
            return false;
        }
        cutting = found;
        System.arraycopy(at, 0, rungs, 0, at.length);
        for (int k = rungs.length - 1; k >= 0; k--) {
            for (long low = 0; low < rungs[k] && !budget.interrupted(); ) {
                long[] lower = rungs.clone();
                lower[k] = (low + rungs[k]) / 2;
                if (found.verdict(jobAt(lower)).valid()) {
                    rungs[k] = lower[k];
                } else {
                    low = lower[k] + 1;
                }
            }
        }
        return true;
    }

    private Job jobAt(long[] at) {
        Job.Builder loose = job.toBuilder().start(List.of());
        IntStream.range(0, at.length).forEach(k -> ladders.get(k).set(loose, at[k]));
        return loose.build();
    }
}
