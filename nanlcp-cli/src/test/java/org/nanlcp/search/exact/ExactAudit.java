package org.nanlcp.search.exact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.known.Checks;
import org.nanlcp.known.Dominance;
import org.nanlcp.search.shared.Meter;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.RunFitter;

/** Holds each proof of the improver {@code exact}, and each list and program under them, against a known plan. */
public final class ExactAudit {
    private final Problem problem;
    private final Knowledge bounds;
    private final Checks checks;
    private final ProblemData data;
    /** The plan as the list of layouts promises to keep it. */
    private final Solution plan;

    /** Takes bounds and item prices from the material LP. */
    public ExactAudit(Problem problem, Solution known, Knowledge bounds, Checks checks) {
        this.problem = problem;
        this.bounds = bounds;
        this.checks = checks;
        data = new ProblemData(
                problem, bounds.prices().stream().mapToDouble(price -> price).toArray());
        Dominance dominance = new Dominance(problem);
        IntToLongFunction useful = item -> data.padded ? Long.MAX_VALUE : dominance.finishing(item, problem.minRun());
        plan = dominance.exhaust(
                known,
                run -> dominance.shortened(dominance.restocked(dominance.filled(
                        dominance.trimmed(run, useful), item -> problem.most(item) >= Problem.UNLIMITED, useful))));
    }

    /** Each proof starts from a dearer plan, so it must find the known one, or one as good, before it may end. */
    public void run(Solution dearer, long work) {
        fit(work);
        RunLengthProof proof = new RunLengthProof(data, dearer, new Claims("exact: run lengths", work, program -> {}));
        proof.run();
        if (proof.fewestOpen() > bounds.patterns() && problem.ranking().compare(plan, proof.best()) < 0) {
            checks.that(
                    "exact: pattern counts",
                    proof.fewestOpen() <= plan.size() || isAsGood(proof.best()),
                    "it has ruled out %s patterns",
                    plan.size());
        }
        UsefulLayouts.list(data, plan, plan.size(), Budget.ofWork(work)).ifPresent(this::requireRuns);
        UsefulLayouts.list(data, dearer, bounds.patterns(), Budget.ofWork(work)).ifPresent(runs -> {
            requireRuns(runs);
            new SubsetProof(problem, runs, dearer, bounds.patterns(), new Claims("exact: subsets", work, program -> {}))
                    .run();
            Claims unsolved = new Claims("exact: program", Long.MAX_VALUE, program -> requireRows(program, runs));
            new LayoutProgram(data, runs, dearer, bounds.patterns(), unsolved).solve();
        });
    }

    private boolean isAsGood(Solution other) {
        return problem.costOf(other) < problem.costOf(plan)
                || (problem.costOf(other) == problem.costOf(plan) && other.size() <= plan.size());
    }

    /** Given the plan's run lengths and just its money, the fitter must not say that there are no layouts. */
    private void fit(long work) {
        if (plan.size() <= RunFitter.MAX_SLOTS) {
            RunFitter fitter = new RunFitter(data, new Meter());
            plan.runs().forEach(run -> fitter.addSlot(run.layout().stock(), run.repeat()));
            RunFitter.Outcome outcome =
                    fitter.fit(data.whole, problem.costOf(plan) - problem.setupCost() * plan.size(), work);
            if (outcome != RunFitter.Outcome.UNKNOWN) {
                checks.that("exact: fitter", outcome == RunFitter.Outcome.FOUND, "no layouts for %s", plan);
            }
        }
    }

    private void requireRuns(List<Run> longestRuns) {
        Map<Layout, Long> longest = repeats(longestRuns);
        for (Run run : plan.runs()) {
            long listed = longest.getOrDefault(run.layout(), 0L);
            checks.that("exact: layouts", run.repeat() <= listed, "%s is listed for %s rolls", run, listed);
        }
    }

    /** The program has a run length and a setup for each layout, and then the missing pieces of each goal. */
    private void requireRows(MipProblem program, List<Run> longestRuns) {
        Map<Layout, Long> repeats = repeats(plan.runs());
        long[] cut = problem.produced(plan);
        long[] values = LongStream.concat(
                        longestRuns.stream()
                                .map(run -> repeats.getOrDefault(run.layout(), 0L))
                                .flatMapToLong(rolls -> LongStream.of(rolls, Long.signum(rolls))),
                        IntStream.range(0, cut.length)
                                .boxed()
                                .flatMapToLong(item -> problem.goals(item).stream()
                                        .mapToLong(goal -> Math.max(0, goal.pieces() - cut[item]))))
                .toArray();
        boolean withinLimits = IntStream.range(0, values.length)
                .allMatch(j -> values[j] <= program.variables().get(j).upper());
        Optional<MipProblem.Row> broken = program.rows().stream()
                .filter(row -> {
                    double sum = row.terms().entrySet().stream()
                            .mapToDouble(term -> term.getValue() * (double) values[term.getKey()])
                            .sum();
                    return sum < row.lower() || sum > row.upper();
                })
                .findFirst();
        checks.that("exact: program", withinLimits && broken.isEmpty(), "a variable's limit, or the row %s", broken);
    }

    private static Map<Layout, Long> repeats(List<Run> runs) {
        return runs.stream().collect(Collectors.toMap(Run::layout, Run::repeat));
    }

    /** A context that checks what a step proves, and shows its program to a test instead of a solver. */
    private final class Claims implements Context {
        private final String step;
        private final Budget budget;
        private final Consumer<MipProblem> onProgram;

        Claims(String step, long work, Consumer<MipProblem> onProgram) {
            this.step = step;
            this.onProgram = onProgram;
            budget = Budget.ofWork(work);
        }

        @Override
        public void prove(double cost, int patterns) {
            double known = problem.costOf(plan);
            checks.that(
                    step,
                    cost < known || (cost == known && patterns <= plan.size()),
                    "a cost of %s with %s patterns, where the plan has %s with %s",
                    cost,
                    patterns,
                    known,
                    plan.size());
        }

        @Override
        public void offer(Solution solution) {
            problem.fault(solution).ifPresent(fault -> {
                throw new AssertionError(step + " offers a plan that is not valid: " + fault);
            });
        }

        @Override
        public Optional<MipSolver.Result> solveMip(MipProblem program, Budget share) {
            onProgram.accept(program);
            return Optional.empty();
        }

        @Override
        public Budget budget() {
            return budget;
        }

        @Override
        public double leastMaterial() {
            return bounds.material();
        }

        @Override
        public int leastPatterns() {
            return bounds.patterns();
        }

        @Override
        public double[] prices() {
            return IntStream.range(0, problem.itemCount())
                    .mapToDouble(data::price)
                    .toArray();
        }

        @Override
        public List<Layout> columns() {
            return bounds.pool();
        }

        @Override
        public Solution nearMiss() {
            return Solution.EMPTY;
        }

        @Override
        public Options options() {
            return Options.DEFAULTS;
        }

        @Override
        public SplittableRandom random() {
            throw new UnsupportedOperationException("a proof draws nothing");
        }

        @Override
        public Relaxation openRelaxation() {
            throw new UnsupportedOperationException("these proofs solve LPs of their own");
        }
    }
}
