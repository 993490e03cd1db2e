package org.nanlcp.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Plan;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code bench}. */
@Command(
        name = "bench",
        description =
                "Solves the standard CUTGEN1 classes and prints the means as a Markdown table. The time limit defaults to 1 s.",
        footer = """

        Examples:
          nanlcp bench --count 10 --setup-cost 0.1,5,10,100
          nanlcp bench --method paper --setup-cost 100 --time-limit 60
          nanlcp bench --class 11,12 --plugin-path mine.jar --improver mine""")
final class BenchCommand implements Callable<Integer> {
    private static final String ROW = "| %5s | %9s | %8s | %9s | %6s | %6s | %7s |%n";

    private final Console console;

    @Mixin
    private final SolverFlags solverFlags = new SolverFlags();

    @Option(
            names = "--class",
            order = 1,
            split = ",",
            paramLabel = "N",
            description = "Classes from 1 to 18. Default: all.")
    private List<Integer> classes = new ArrayList<>();

    @Option(names = "--count", order = 2, paramLabel = "N", description = "Jobs for each class. Default 100.")
    private int count = 100;

    @Option(
            names = "--setup-cost",
            order = 3,
            split = ",",
            paramLabel = "COST",
            description = "One table for each. Default 5.")
    private List<BigDecimal> setupCosts = new ArrayList<>();

    @Option(names = "--overrun", order = 4, paramLabel = "N|N%|any", description = "Default any, as in the literature.")
    private String overrun = "any";

    BenchCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        GenerateCommand.requireCount(count);
        Settings settings =
                solverFlags.settings(Settings.builder().timeLimit(Duration.ofSeconds(1)), new ReadOptions());
        Nanlcp solver = Nanlcp.create(settings);
        List<Job> jobs = GenerateCommand.standard(classes, GenerateCommand.STANDARD_SEED).stream()
                .flatMap(stream -> Stream.generate(stream::next).limit(count))
                .toList();
        List<BigDecimal> costs = setupCosts.isEmpty() ? List.of(BigDecimal.valueOf(5)) : setupCosts;
        try (Watcher watcher = new Watcher(console, solverFlags, jobs.size() * costs.size(), settings.timeLimit())) {
            for (BigDecimal cost : costs) {
                List<Job> priced = jobs.stream()
                        .map(job -> job.toBuilder()
                                .setupCost(cost)
                                .overrun(Overrun.parse(overrun))
                                .build())
                        .toList();
                if (!watcher.cancelled()) {
                    table(priced, solver, settings, watcher);
                }
            }
        }
        return Exit.OK;
    }

    private void table(List<Job> jobs, Nanlcp solver, Settings settings, Watcher watcher) throws IOException {
        console.print("Method " + settings.method() + ", setup cost "
                + jobs.get(0).setupCost().toPlainString() + ", " + count + " jobs a class\n\n"
                + String.format(ROW, "Class", "Rolls", "Patterns", "Cost", "Gap %", "Proven", "Seconds")
                + String.format(ROW, "--:", "--:", "--:", "--:", "--:", "--:", "--:"));
        List<Plan> plans = new ArrayList<>();
        InOrder.run(jobs, solverFlags.jobs(), watcher::cancelled, job -> solver.solve(job, watcher), plan -> {
            watcher.jobDone();
            if (plan.patterns().isEmpty() && watcher.cancelled()) {
                return;
            }
            if (plan.patterns().isEmpty()) {
                throw new PluginException(
                        settings.method(),
                        "found no plan for " + plan.job().name() + ", so its class has no mean",
                        null);
            }
            plans.add(plan);
            if (plans.size() % count == 0) {
                console.print(
                        row(plan.job().name().substring(1, 3), plans.subList(plans.size() - count, plans.size())));
            }
        });
        console.print(row("all", plans) + "\n");
    }

    private static String row(String name, List<Plan> plans) {
        Function<ToDoubleFunction<Plan>, String> mean = figure -> String.format(
                Locale.ROOT,
                "%.2f",
                plans.stream().mapToDouble(figure).average().orElse(0));
        return String.format(
                ROW,
                name,
                mean.apply(Plan::stockUsed),
                mean.apply(plan -> plan.patterns().size()),
                mean.apply(plan -> plan.cost().doubleValue()),
                mean.apply(plan -> 100 * plan.gap()),
                plans.stream().filter(plan -> plan.status() == Status.OPTIMAL).count(),
                mean.apply(plan -> (double) plan.elapsed().toNanos() / 1e9));
    }
}
