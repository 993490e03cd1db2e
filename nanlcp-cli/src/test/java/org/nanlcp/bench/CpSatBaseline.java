package org.nanlcp.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;

/** Compares nanlcp in 0.1 s with CP-SAT in 10 s on the compact model, on the first job of each CUTGEN1 class. */
public final class CpSatBaseline {
    private static final int SETUP_COST = 5;

    private CpSatBaseline() {}

    public static void main(String[] args) {
        Loader.loadNativeLibraries();
        Nanlcp quick = Nanlcp.create(
                Settings.builder().timeLimit(Duration.ofMillis(100)).build());
        Nanlcp shp = Nanlcp.create(Settings.builder().method("shp").build());
        // Other jobs warm the JVM up.
        for (int round = 0; round < 5 * Cutgen.CLASSES; round++) {
            quick.solve(first(1 + round % Cutgen.CLASSES, 1 + round));
        }
        int reached = 0;
        System.out.println("| Class | CP-SAT, 10 s | nanlcp, 0.1 s | Seconds |\n| --: | --: | --: | --: |");
        for (int number = 1; number <= Cutgen.CLASSES; number++) {
            Job job = first(number, 1994);
            Plan plan = quick.solve(job);
            double baseline = solve(job, shp.solve(job).patterns().size());
            reached += plan.cost().doubleValue() <= baseline ? 1 : 0;
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %.0f | %s | %.3f |%n",
                    number,
                    baseline,
                    plan.cost(),
                    plan.elapsed().toNanos() / 1e9);
        }
        System.out.println("reached on " + reached + " of " + Cutgen.CLASSES);
    }

    private static Job first(int number, long seed) {
        return Cutgen.ofClass(number, seed).next().toBuilder()
                .setupCost(SETUP_COST)
                .build();
    }

    /** Each slot has a run length and a count for each item; their products must cover the demands. */
    private static double solve(Job job, int slots) {
        CpModel model = new CpModel();
        long stock = job.stocks().get(0).length().longValue();
        long longest = job.items().stream().mapToLong(Item::quantity).max().orElseThrow();
        List<LinearExprBuilder> made =
                job.items().stream().map(item -> LinearExpr.newBuilder()).toList();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        LinearExprBuilder material = LinearExpr.newBuilder();
        IntVar previous = model.newConstant(longest);
        for (int slot = 0; slot < slots; slot++) {
            IntVar run = model.newIntVar(0, longest, "");
            BoolVar used = model.newBoolVar("");
            model.addLessOrEqual(run, LinearExpr.term(used, longest));
            model.addLessOrEqual(run, previous);
            LinearExprBuilder load = LinearExpr.newBuilder();
            for (int i = 0; i < made.size(); i++) {
                long length = job.items().get(i).length().longValue();
                long most = Math.min(stock / length, job.items().get(i).quantity());
                IntVar count = model.newIntVar(0, most, "");
                IntVar pieces = model.newIntVar(0, most * longest, "");
                model.addMultiplicationEquality(pieces, run, count);
                load.addTerm(count, length);
                made.get(i).add(pieces);
            }
            model.addLessOrEqual(load, LinearExpr.term(used, stock));
            cost.add(run).addTerm(used, SETUP_COST);
            material.addTerm(run, stock);
            previous = run;
        }
        for (int i = 0; i < made.size(); i++) {
            model.addGreaterOrEqual(made.get(i), job.items().get(i).quantity());
        }
        model.addGreaterOrEqual(
                material,
                job.items().stream()
                        .mapToLong(item -> item.length().longValue() * item.quantity())
                        .sum());
        model.minimize(cost);
        CpSolver solver = new CpSolver();
        // Fewer than eight workers would leave out most of its strategies, even on two cores.
        solver.getParameters().setMaxTimeInSeconds(10).setNumWorkers(8);
        CpSolverStatus status = solver.solve(model);
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
                ? solver.objectiveValue()
                : Double.POSITIVE_INFINITY;
    }
}
