package org.nanlcp.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Knapsack;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.SmoothedProblem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.Cutgen;
import org.nanlcp.knapsack.BranchAndBoundPricer;
import org.nanlcp.knapsack.DpPricer;
import org.nanlcp.nlp.auglag.QuasiNewtonAuglag;
import org.nanlcp.search.lns.LnsImprover;
import org.nanlcp.testkit.internal.Workbench;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of the hot loops, on a problem of 40 lengths and a stock of 1000. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
    /** The CUTGEN1 class: 6 has short items, 18 long ones. */
    @Param({"6", "18"})
    public int cutgenClass;

    private final Pricer.Workspace table = new DpPricer().open(Options.DEFAULTS);
    private final Pricer.Workspace search = new BranchAndBoundPricer().open(Options.DEFAULTS);
    private final Workbench workbench = new Workbench();
    private Problem problem;
    private Knapsack knapsack;
    private SmoothedProblem smoothed;
    private Solution plan;

    /** Values near the weights, as late in a column generation, are the hard case. */
    private record NearlyProportional(Problem problem, double[] values) implements Knapsack {
        @Override
        public int stock() {
            return 0;
        }

        @Override
        public int bound(int item) {
            return problem.maxCount(0, item);
        }

        @Override
        public double value(int item, int count) {
            return values[item] * count;
        }

        @Override
        public boolean linear() {
            return true;
        }

        @Override
        public double threshold() {
            return 1000;
        }
    }

    @Setup
    public void prepare() {
        Problem.Builder builder = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(1000, 0, 1, 0, 0)
                .setupCost(5);
        Cutgen.ofClass(cutgenClass, 1994)
                .next()
                .items()
                .forEach(item -> builder.item(item.length().longValue(), item.quantity(), Problem.UNLIMITED, 0));
        problem = builder.build();
        SplittableRandom random = new SplittableRandom(1);
        knapsack = new NearlyProportional(
                problem,
                IntStream.range(0, problem.itemCount())
                        .mapToDouble(i -> problem.weight(i) * random.nextDouble(0.99, 1.01))
                        .toArray());
        plan = Solution.EMPTY;
        plan = lnsMillionUnits();
        smoothed = new SmoothedProblem(
                problem, plan.runs().stream().map(Run::layout).toList(), List.of(1e1, 1e2, 1e3, 1e4, 1e5));
    }

    @Benchmark
    public Pricer.Result dp() {
        return table.solve(knapsack, Budget.ofWork(Long.MAX_VALUE));
    }

    /** Shows whether the JIT vectorises the table's inner loop. */
    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
    public Pricer.Result dpNotVectorised() {
        return dp();
    }

    @Benchmark
    public Pricer.Result branchAndBound() {
        return search.solve(knapsack, Budget.ofWork(Long.MAX_VALUE));
    }

    @Benchmark
    public double[] auglag() {
        return new QuasiNewtonAuglag()
                .solve(smoothed, new double[plan.size()], Options.DEFAULTS, Budget.ofWork(Long.MAX_VALUE));
    }

    @Benchmark
    public Solution lnsMillionUnits() {
        return workbench
                .improve(new LnsImprover(), problem, plan, Budget.ofWork(1_000_000))
                .best();
    }
}
