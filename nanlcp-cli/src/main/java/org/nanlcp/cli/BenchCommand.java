package org.nanlcp.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Plan;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.StopReason;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;

/** The command {@code bench}. */
final class BenchCommand extends Command {
    private static final int STANDARD_COUNT = 100;
    private static final int SECONDS = 1;
    private static final List<String> FORMATS = List.of("text", "csv");
    private final SolverFlags solverFlags = flags(new SolverFlags(String.valueOf(SECONDS)));

    private final Supplier<Optional<Path>> file = first(
            argument(
                            "0",
                            "FILE",
                            "Jobs, one a line (.jsonl). Those whose names agree up to the first dash share a row.")
                    .arity("0..1"),
            Path.class);
    private final Supplier<List<Integer>> classes = list(GenerateCommand.classFlag(), Integer.class);
    private final Supplier<Optional<Integer>> count =
            optional(flag("--count", "N", "Jobs for each row. Default: 100, or all of a file's."), Integer.class);
    private final Supplier<List<BigDecimal>> setupCosts = list(
            flag("--setup-cost", "COST", "One table for each. Default: 5, or a file's own.")
                    .splitRegex(","),
            BigDecimal.class);
    private final Supplier<Optional<String>> overrun = optional(
            flag("--overrun", "N|N%|any", "Default: any, as in the literature, or a file's own."), String.class);
    private final Supplier<List<BigDecimal>> costsAt = list(
            flag("--cost-at", "COST", "More tables: what the same plans cost at these setup costs.")
                    .splitRegex(","),
            BigDecimal.class);
    private final Supplier<String> format =
            option(flag("--format", "text|csv", "Tables, or a row for each job and method."), String.class, "text");

    private int status = Exit.OK;

    BenchCommand(Console console) {
        super(
                console,
                "Solves a file of jobs, or else the standard CUTGEN1 classes, and prints the means as a Markdown table."
                        + " Several methods, as in --method a,b,c, stand side by side.",
                """
                nanlcp bench my-jobs.jsonl --time-limit 3 --effort full
                nanlcp bench --count 10 --setup-cost 0.1,5,10,100
                nanlcp bench --method paper,anlcp,shp,kombi --setup-cost 100 --cost-at 5,10 --time-limit 60
                nanlcp bench --class 11,12 --plugin-path mine.jar --improver mine""");
    }

    @Override
    public Integer call() throws IOException {
        Path file = this.file.get().orElse(null);
        List<BigDecimal> otherCosts = costsAt.get();
        int most = count.get().orElse(file == null ? STANDARD_COUNT : Integer.MAX_VALUE);
        GenerateCommand.requireCount(most);
        if (!FORMATS.contains(format.get())) {
            throw InvalidInputException.unknown("format", format.get(), FORMATS);
        }
        if (!otherCosts.isEmpty() && (isCsv() || Collections.min(otherCosts).signum() < 0)) {
            throw new InvalidInputException(
                    "--cost-at takes setup costs of 0 or more, and cannot go with --format csv");
        }
        ReadOptions options = new ReadOptions();
        Settings settings = solverFlags.settings(Settings.builder().timeLimit(Duration.ofSeconds(SECONDS)), options);
        List<String> methods = Stream.of(settings.method().split(",", -1))
                .map(String::strip)
                .distinct()
                .toList();
        List<Nanlcp> solvers = methods.stream()
                .map(method -> Nanlcp.create(settings.toBuilder().method(method).build()))
                .toList();
        Map<String, List<Job>> groups =
                file == null ? standard(most) : read(file, options.formats(Nanlcp.inputFormats(settings)), most);
        List<Optional<BigDecimal>> costs = setupCosts.get().isEmpty()
                ? List.of(file == null ? Optional.of(BigDecimal.valueOf(5)) : Optional.empty())
                : setupCosts.get().stream().map(Optional::of).toList();
        List<Job> jobs = groups.values().stream().flatMap(List::stream).toList();
        String size = file == null ? most + " jobs a class" : jobs.size() + " jobs of " + file.getFileName();
        BenchCsv csv = new BenchCsv(jobs.stream().anyMatch(job -> job.coils().isPresent()));
        String csvHeader = csv.header();
        try (Watcher watcher = new Watcher(console, solverFlags, jobs.size() * costs.size(), settings.timeLimit())) {
            for (Optional<BigDecimal> cost : costs) {
                List<Job> priced =
                        jobs.stream().map(job -> withFlags(job, cost)).toList();
                BenchTables tables = methods.size() > 1 || !otherCosts.isEmpty()
                        ? new BenchTables(groups.keySet(), csv.ofCoils()).sideBySide(methods, otherCosts)
                        : new BenchTables(groups.keySet(), csv.ofCoils()).ofOneMethod(file == null ? "Class" : "Jobs");
                String price = cost.map(value -> ", setup cost " + value.toPlainString())
                        .orElse("");
                if (!watcher.cancelled()) {
                    String title = "Method " + String.join(", ", methods) + price + ", " + size;
                    console.print(isCsv() ? csvHeader : tables.begin(title));
                    csvHeader = "";
                    run(groups, priced, solvers, tables, csv, watcher);
                }
            }
        }
        return status;
    }

    private boolean isCsv() {
        return format.get().equals("csv");
    }

    private void printText(String text) throws IOException {
        console.print(isCsv() ? "" : text);
    }

    private Map<String, List<Job>> standard(int most) {
        Map<String, List<Job>> groups = new LinkedHashMap<>();
        for (Cutgen stream : GenerateCommand.standard(classes.get(), GenerateCommand.STANDARD_SEED)) {
            List<Job> jobs = Stream.generate(stream::next).limit(most).toList();
            groups.put(jobs.get(0).name().substring(1, 3), jobs);
        }
        return groups;
    }

    /** A bad job ends it before any work, since the means would else be of other jobs than the file's. */
    private Map<String, List<Job>> read(Path jobs, ReadOptions options, int most) {
        if (!classes.get().isEmpty()) {
            throw new InvalidInputException("--class chooses among the standard jobs, so it cannot go with a file");
        }
        Map<String, List<Job>> groups = new LinkedHashMap<>();
        for (Reading reading : JobReader.read(jobs, options)) {
            Job job = reading.job();
            Messages.warnings(reading).stream()
                    .filter(any -> !solverFlags.quiet())
                    .forEach(console::warning);
            List<Job> group =
                    groups.computeIfAbsent(job.name().replaceFirst("(?<=.)-.*", ""), name -> new ArrayList<>());
            if (group.size() < most) {
                group.add(job);
            }
        }
        return groups;
    }

    private Job withFlags(Job job, Optional<BigDecimal> cost) {
        Job.Builder changed = job.toBuilder();
        cost.ifPresent(changed::setupCost);
        overrun.get().map(Overrun::parse).ifPresent(changed::overrun);
        return changed.build();
    }

    /** The jobs are those of the groups, in their order. */
    private void run(
            Map<String, List<Job>> groups,
            List<Job> jobs,
            List<Nanlcp> solvers,
            BenchTables tables,
            BenchCsv csv,
            Watcher watcher)
            throws IOException {
        Deque<String> due = new ArrayDeque<>();
        groups.forEach((name, members) -> due.addAll(Collections.nCopies(members.size(), name)));
        List<List<Plan>> all = new ArrayList<>();
        List<List<Plan>> ofGroup = new ArrayList<>();
        Function<Job, List<Plan>> solve = job ->
                solvers.stream().map(solver -> solve(solver, job, watcher)).toList();
        InOrder.run(jobs, solverFlags.jobs(), watcher::cancelled, solve, plans -> {
            watcher.jobDone();
            console.print(isCsv() ? plans.stream().map(csv::row).reduce("", String::concat) : "");
            String group = due.remove();
            Optional<Plan> failed =
                    plans.stream().filter(plan -> plan.reason().isPresent()).findFirst();
            if (failed.isEmpty()) {
                all.add(plans);
                ofGroup.add(plans);
            } else if (!watcher.cancelled()) {
                missing(failed.get());
            }
            if (!group.equals(due.peek())) {
                printText(tables.group(group.replace('|', '/'), ofGroup));
                ofGroup.clear();
            }
        });
        printText(tables.group("all", all) + tables.end());
    }

    private static Plan solve(Nanlcp solver, Job job, Watcher watcher) {
        try {
            Plan plan = solver.solve(job, watcher);
            boolean limited = plan.stopReason() == StopReason.TIME || plan.stopReason() == StopReason.WORK;
            if (limited && !plan.method().equals("best")) {
                watcher.warning("a limit cut the method " + plan.method() + " short; raise it for a whole run");
            }
            return plan;
        } catch (InvalidInputException refused) {
            throw refused.at(job.name());
        }
    }

    /** Every standard job has a plan, so a method that finds none has failed. A user's job may have none. */
    private void missing(Plan plan) {
        if (file.get().isEmpty()) {
            throw new PluginException(
                    plan.method(), "found no plan for " + plan.job().name() + ", so its class has no mean", null);
        }
        console.error(plan.job().name()
                + (isCsv() ? " has no plan: " : " is left out of the means: ")
                + Messages.text(plan.diagnosis().orElseThrow()));
        status = Exit.combine(status, Exit.of(plan.status()));
    }
}
