package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Changes;
import org.nanlcp.io.PlanFile;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code replan}. */
@Command(
        name = "replan",
        description =
                "Plans what is left of a saved plan, with any added orders, and says which bars changed. It takes the flags of solve; those that are not given stay as they were.",
        footer = """

            Examples:
              nanlcp replan week.plan rush.csv --done 1-35 --rush --output week-2.plan
              nanlcp replan week.plan --done 1-35 --recut 'W04 jamb' --output week-2.plan
              nanlcp replan week.plan --lock 36-40 --cancel 'W09 sill' --output week-2.plan""")
final class ReplanCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "PLAN", description = "The plan file, as --output week.plan wrote it.")
    private String file = "-";

    @Parameters(index = "1..*", paramLabel = "ORDER", description = "Orders to add.")
    private List<String> orders = new ArrayList<>();

    @Mixin
    private final ProgressFlags progressFlags = new ProgressFlags();

    @Mixin
    private final JobFlags jobFlags = new JobFlags();

    @Mixin
    private final SolverFlags solverFlags = new SolverFlags();

    @Mixin
    private final OutputFlags outputFlags = new OutputFlags();

    /** The flags that say where the saw is. */
    static final class ProgressFlags extends Flags {
        ProgressFlags() {
            super(Scope.PROGRESS);
        }

        Changes changes() {
            Changes changes = new Changes().rush(isSet(Setting.RUSH));
            progress(changes::done, changes::lock, changes::recut, changes::cancel);
            return changes;
        }
    }

    ReplanCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Changes changes = progressFlags.changes();
        PlanFile saved = console.plan(file);
        jobFlags.addOrders(orders);
        Settings settings = solverFlags.settings(Settings.builder().sequence(saved.sequence()), jobFlags.options());
        ReadOptions options = jobFlags.forSavedPlan(saved, outputFlags, console, settings);
        Nanlcp solver = Nanlcp.create(settings);
        List<Path> inputs = Stream.concat(Stream.of(Path.of(file)), solverFlags.config.inputs())
                .toList();
        Destinations destinations =
                new Destinations(outputFlags, solverFlags, jobFlags, inputs, solver::writer, console);
        Answer answer;
        int status;
        try (Watcher watcher = new Watcher(console, solverFlags, 1, settings.timeLimit())) {
            answer = saved.replan(solver, changes, options, watcher);
            answer.diagnostics().stream().map(Messages::text).forEach(watcher::warning);
            status = Messages.report(answer, outputFlags, watcher::warning, console);
            if (status == Exit.OK && !outputFlags.keepsPlan()) {
                watcher.warning(
                        "the new plan is not saved, so it cannot be booked or re-planned later; add --output NAME.plan");
            }
        }
        return destinations.deliver(answer, status);
    }
}
