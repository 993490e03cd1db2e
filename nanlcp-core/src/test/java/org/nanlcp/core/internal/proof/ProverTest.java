package org.nanlcp.core.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.Plain;
import org.nanlcp.core.internal.bound.RunPrices;
import org.nanlcp.core.internal.run.BoundStages;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.SurplusTrimmer;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;

/** The prover alone, against brute force. For a long run, set the property {@code jobs}. */
class ProverTest {
    private static final int JOBS = Integer.getInteger("jobs", 300);

    /** Findings that fail the test at the first false bound. */
    private static final class Checked implements Prover.Findings {
        final Problem problem;
        final double optimum;
        Solution best;
        double bound;

        Checked(Problem problem, Solution start, double optimum) {
            this.problem = problem;
            this.optimum = optimum;
            best = start;
        }

        @Override
        public double cost() {
            return problem.costOf(best);
        }

        @Override
        public double bound() {
            return bound;
        }

        @Override
        public void offer(Solution plan) {
            Solution trimmed = SurplusTrimmer.trim(problem, plan);
            best = problem.fault(trimmed).isEmpty() && problem.costOf(trimmed) < problem.costOf(best) ? trimmed : best;
        }

        @Override
        public void prove(double cost) {
            assertThat(cost).isLessThanOrEqualTo(optimum);
            bound = Math.max(bound, cost);
        }
    }

    /** Four to six lengths whose LP is seldom whole, so that the tree must branch and cut. */
    private static Problem harder(SplittableRandom random) {
        Problem.Builder builder = Problem.builder()
                .setupCost(List.of(0, 3, 11, 30).get(random.nextInt(4)))
                .supply(Problem.UNLIMITED)
                .stock(40, random.nextInt(5) == 0 ? 28 : 0, 7, 0, 0);
        if (random.nextInt(3) == 0) {
            builder.supply(random.nextInt(1, 5)).stock(31, 0, 5, 1, 0);
        }
        int overrun = random.nextInt(-2, 2);
        int items = random.nextInt(4, 7);
        for (int weight : random.ints(-27, -8).distinct().limit(items).sorted().toArray()) {
            long demand = random.nextInt(1, 15 - 2 * items + 1);
            builder.item(-weight, demand, overrun < 0 ? Problem.UNLIMITED : demand + overrun, 0);
        }
        return builder.maxDistinct(random.nextInt(4) == 0 ? 2 : 9)
                .maxPieces(random.nextInt(4) == 0 ? 3 : 9)
                .build();
    }

    /** Prices that know nothing, and so leave all the work to the tree. */
    private static List<RunPrices> plainPrices(Problem problem) {
        Formulation formulation = new Formulation(problem);
        return List.of(new RunPrices(
                0,
                1,
                Math.min(
                        problem.maxPatterns(),
                        IntStream.range(0, problem.itemCount())
                                .mapToLong(problem::wanted)
                                .sum()),
                (stock, rolls) -> formulation.cost(Layout.of(stock, new int[0]), rolls),
                (item, pieces) -> 0));
    }

    /** Returns whether it ended with the optimum proven. */
    private static boolean settles(Problem problem, Solution start, double optimum, boolean withLp) {
        Checked findings = new Checked(problem, start, optimum);
        List<RunPrices> prices = new ArrayList<>(withLp ? List.of() : plainPrices(problem));
        if (withLp) {
            Knowledge known = Plain.workbench().run(problem, start, Plain.ample(), worker -> {
                BoundStages.material(worker, true, worker.budget());
                prices.addAll(
                        Prover.takesMaterialPrices(problem)
                                ? BoundStages.rollPrices(worker, worker.budget())
                                : BoundStages.cost(worker, worker.budget()));
            });
            findings.prove(Math.min(known.bound(problem), problem.costOf(start)));
        }
        if (!prices.isEmpty()) {
            new Prover(problem, prices, findings).work(200_000_000, Plain.ample());
        }
        return findings.bound == optimum && problem.costOf(findings.best) == optimum;
    }

    private static void assertSettlesAll(List<Problem> problems, boolean withLp) {
        List<Integer> open = new ArrayList<>();
        int solvable = 0;
        for (int k = 0; k < problems.size(); k++) {
            Problem problem = problems.get(k);
            Solution best = Exhaustive.best(problem);
            solvable += best.isEmpty() ? 0 : 1;
            for (Solution start : best.isEmpty() ? List.<Solution>of() : List.of(Exhaustive.poor(problem), best)) {
                if (!settles(problem, start, problem.costOf(best), withLp)) {
                    open.add(k);
                }
            }
        }
        assertThat(open).isEmpty();
        assertThat(solvable).isGreaterThan(problems.size() / 2);
    }

    @Test
    void settlesEveryMixOfRulesFromTheLpsPrices() {
        assertSettlesAll(Samples.of(JOBS, 2008, Samples::mixed), true);
    }

    @Test
    void settlesEveryMixOfRulesWithoutPrices() {
        assertSettlesAll(Samples.of(JOBS, 2009, Samples::mixed), false);
    }

    @Test
    void settlesProblemsThatNeedBranching() {
        assertSettlesAll(Samples.of(JOBS / 5, 2010, ProverTest::harder), true);
        assertSettlesAll(Samples.of(JOBS / 5, 2011, ProverTest::harder), false);
    }

    /** A cut must hold for every plan, whichever point it was found for. */
    @Test
    void noCutRulesOutAPlan() {
        SplittableRandom random = new SplittableRandom(1973);
        int cuts = 0;
        for (Problem problem : Samples.of(JOBS / 5, 2012, ProverTest::harder)) {
            Formulation formulation = new Formulation(problem);
            List<Layout> layouts = Samples.layouts(problem);
            Map<Run, Double> point = new LinkedHashMap<>();
            random.ints(layouts.isEmpty() ? 0 : 6, 0, Math.max(1, layouts.size()))
                    .forEach(j -> point.put(
                            new Run(layouts.get(j), random.nextLong(formulation.longestRun()) + 1),
                            random.nextDouble(0.6)));
            for (Solution plan : List.of(Exhaustive.best(problem), Exhaustive.poor(problem))) {
                for (CountRow cut :
                        plan.isEmpty() ? List.<CountRow>of() : Cuts.find(formulation, point, Plain.ample())) {
                    long sum = plan.runs().stream()
                            .mapToLong(run -> formulation.singleRolls
                                    ? run.repeat() * cut.count().of(run.layout(), 1)
                                    : cut.count().of(run.layout(), run.repeat()))
                            .sum();
                    assertThat(sum).isGreaterThanOrEqualTo(cut.limit());
                    cuts++;
                }
            }
        }
        assertThat(cuts).isGreaterThan(100);
    }

    /** With little room, it must lower its reach and still miss no run below that. */
    @Test
    void aShortListHasEveryRunOfTheFullOneWithinItsReach() {
        SplittableRandom random = new SplittableRandom(2011);
        int shortened = 0;
        for (Problem problem : Samples.of(JOBS / 3, 2013, ProverTest::harder)) {
            Formulation formulation = new Formulation(problem);
            double[] values = random.doubles(problem.itemCount(), 0, 2).toArray();
            RunPrices prices = new RunPrices(
                    0,
                    1,
                    9,
                    (stock, rolls) -> 5.0 + 7 * rolls,
                    (item, pieces) -> values[item] * (double) Math.min(pieces, problem.demand(item)));
            List<RunLister.Listed> all = new RunLister(formulation, prices, 1e9, 100_000, Plain.ample())
                    .list()
                    .orElseThrow()
                    .runs();
            for (RunLister.Listing few : new RunLister(formulation, prices, 1e9, 10, Plain.ample())
                    .list().stream().toList()) {
                assertThat(few.runs())
                        .containsExactlyInAnyOrderElementsOf(all.stream()
                                .filter(run -> run.reducedCost() < few.reach())
                                .toList());
                shortened += few.runs().size() < all.size() ? 1 : 0;
            }
        }
        assertThat(shortened).isGreaterThan(JOBS / 6);
    }
}
