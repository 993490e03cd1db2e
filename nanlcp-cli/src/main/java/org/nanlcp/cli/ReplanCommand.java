package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Changes;
import org.nanlcp.io.PlanFile;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;

/** The command {@code replan}. */
final class ReplanCommand extends Command {
    private final Supplier<String> file = first("PLAN", "The plan file, as --output week.plan wrote it.");
    private final Supplier<List<String>> orders = more("ORDER", "Orders to add.");
    private final ProgressFlags progressFlags = flags(new ProgressFlags());
    private final JobFlags jobFlags = flags(new JobFlags());
    private final SolverFlags solverFlags = flags(new SolverFlags());
    private final OutputFlags outputFlags = flags(new OutputFlags());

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
        super(
                console,
                "Plans what is left of a saved plan, with any added orders, and says which bars changed. It takes the flags of solve; those that are not given stay as they were.",
                """
                nanlcp replan week.plan rush.csv --done 1-35 --rush --output week-2.plan
                nanlcp replan week.plan --done 1-35 --recut 'W04 jamb' --output week-2.plan
                nanlcp replan week.plan --lock 36-40 --cancel 'W09 sill' --output week-2.plan""");
    }

    @Override
    public Integer call() throws IOException {
        Changes changes = progressFlags.changes();
        PlanFile saved = console.plan(file.get());
        jobFlags.addOrders(orders.get());
        Settings settings = solverFlags.settings(Settings.builder().sequence(saved.sequence()), jobFlags.readOptions());
        ReadOptions options = jobFlags.forSavedPlan(saved, outputFlags, console, settings);
        Nanlcp solver = Nanlcp.create(settings);
        List<Path> inputs = Stream.concat(Stream.of(Path.of(file.get())), solverFlags.config.inputs())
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
