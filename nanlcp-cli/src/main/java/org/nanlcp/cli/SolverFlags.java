package org.nanlcp.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the method, the plugins and the limits. They beat the config file. */
final class SolverFlags {
    private final List<Consumer<Settings.Builder>> changes = new ArrayList<>();

    @Mixin
    final ConfigFlags config = new ConfigFlags();

    @Option(names = "--jobs", paramLabel = "N", description = "Jobs solved at once. Default 1.")
    private int jobs = 1;

    @Option(
            names = {"-q", "--quiet"},
            description = "No progress or warnings; with --output, no result on standard output either.")
    boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Log each better plan and bound to standard error.")
    boolean verbose;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each job. Default 10, or 1 in bench.")
    void timeLimit(double seconds) {
        changes.add(settings -> settings.timeLimit(Duration.ofNanos((long) (seconds * 1e9))));
    }

    @Option(
            names = "--effort",
            paramLabel = "quick|normal|full",
            description =
                    "How long to go on without progress; full ends only with a proof or at the limit. Default normal.")
    void effort(String name) {
        changes.add(settings -> settings.effort(Settings.Effort.named(name)));
    }

    @Option(
            names = "--gap",
            paramLabel = "N%",
            description = "End once the plan is proven this close to the best, such as 0.5%%.")
    void gap(String percentage) {
        changes.add(settings -> settings.gap(percentage));
    }

    @Option(
            names = "--work-limit",
            paramLabel = "N",
            description = "Work for each thread, which repeats exactly; 40000000 take about a second.")
    void workLimit(long units) {
        changes.add(settings -> settings.workLimit(units));
    }

    @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default 1.")
    void seed(long value) {
        changes.add(settings -> settings.seed(value));
    }

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "For each job. Default: all cores, shared among --jobs.")
    void threads(int count) {
        changes.add(settings -> settings.threads(count));
    }

    @Option(
            names = "--sequence",
            paramLabel = "knives|stacks",
            description = "Order the patterns for few knife moves (default) or few open stacks.")
    void sequence(String name) {
        changes.add(settings -> settings.sequence(Settings.Sequence.named(name)));
    }

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "best (default), paper, shp, kombi, or a plugin's method.")
    void method(String name) {
        changes.add(settings -> settings.method(name));
    }

    @Option(names = "--lp", paramLabel = "ID", description = "The LP solver. 'nanlcp plugins' lists the ids.")
    void lp(String id) {
        changes.add(settings -> settings.plugin("lp", id));
    }

    @Option(names = "--nlp", paramLabel = "ID", description = "The solver for the smoothed problem.")
    void nlp(String id) {
        changes.add(settings -> settings.plugin("nlp", id));
    }

    @Option(names = "--pricer", paramLabel = "ID", description = "The knapsack solver.")
    void pricer(String id) {
        changes.add(settings -> settings.plugin("pricer", id));
    }

    @Option(names = "--rounder", paramLabel = "ID", description = "The rounder.")
    void rounder(String id) {
        changes.add(settings -> settings.plugin("rounder", id));
    }

    @Option(names = "--mip", paramLabel = "ID", description = "The integer programming solver, or none.")
    void mip(String id) {
        changes.add(settings -> settings.plugin("mip", id));
    }

    @Option(names = "--improver", split = ",", paramLabel = "ID", description = "The improvers, or none.")
    void improvers(List<String> ids) {
        List<String> chosen = ids.stream().filter(id -> !id.equals("none")).toList();
        // The parser also calls this with an empty list, before it has read any id.
        if (!ids.isEmpty()) {
            changes.add(settings -> settings.improvers(chosen));
        }
    }

    @Option(
            names = "--set",
            paramLabel = "OWNER.OPTION=VALUE",
            description = "An option of a plugin or method, such as paper.duals=p3; repeatable.")
    private List<String> assignments = new ArrayList<>();

    int jobs() {
        if (jobs < 1 || jobs > 256) {
            throw new InvalidInputException("--jobs is " + jobs + "; it must be from 1 to 256");
        }
        return jobs;
    }

    /** The settings: the given defaults, then the config file, then the flags. */
    Settings settings(Settings.Builder defaults, ReadOptions jobDefaults) {
        Settings.Builder settings =
                config.apply(defaults.threads(Math.max(1, defaults.build().threads() / jobs())), jobDefaults);
        changes.forEach(change -> change.accept(settings));
        for (String assignment : assignments) {
            if (!assignment.matches("[^.=]+\\.[^.=]+=.*")) {
                throw new InvalidInputException("--set " + assignment + " is not of the form OWNER.OPTION=VALUE");
            }
            String[] parts = assignment.split("[.=]", 3);
            settings.option(parts[0], parts[1], parts[2]);
        }
        return settings.build();
    }
}
