package org.nanlcp.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Reading;

/** What solve and tradeoff share: read the jobs, check the outputs, answer each job, write. */
abstract class PlanningCommand extends Command {
    private static final int LONG_LIST = 20_000;
    private static final Duration PER_ITEM = Duration.ofNanos(15_000);

    private final JobFlags jobFlags = flags(new JobFlags());
    private final Supplier<String> order = first("FILE", JobFlags.ORDER);
    private final Supplier<List<String>> moreOrders = more("MORE", JobFlags.MORE_ORDERS);
    private final SolverFlags solverFlags = flags(new SolverFlags());
    private final OutputFlags outputFlags = flags(new OutputFlags());

    private final AtomicInteger status = new AtomicInteger(Exit.OK);

    PlanningCommand(Console console, String description, String examples) {
        super(console, description, examples);
    }

    abstract Answer answer(Nanlcp solver, Job job, Monitor monitor);

    /** The format of this name, if it can show this command's answers. */
    ResultWriter writer(Nanlcp solver, String name) {
        return solver.writer(name);
    }

    /** Refuses the outputs that this command cannot give for so many jobs. */
    void checkOutputs(OutputFlags flags, int jobs) {
        if (jobs > 1) {
            flags.requireOnePlan("this file holds " + jobs + " jobs; solve them one by one");
        }
    }

    @Override
    public final Integer call() throws IOException {
        jobFlags.addOrders(List.of(order.get()));
        jobFlags.addOrders(moreOrders.get());
        Settings settings = solverFlags.settings(Settings.builder(), jobFlags.readOptions());
        CompletableFuture<Nanlcp> wired = Background.start(() -> Nanlcp.create(settings));
        List<Reading> readings = jobFlags.read(console, settings);
        checkOutputs(outputFlags, readings.size());
        Nanlcp solver = InOrder.await(wired).withLimits(lessReadingAndWriting(settings, readings));
        Destinations destinations = new Destinations(
                outputFlags,
                solverFlags,
                jobFlags,
                solverFlags.config.inputs().toList(),
                name -> writer(solver, name),
                console);
        try (Watcher watcher = new Watcher(console, solverFlags, readings.size(), settings.timeLimit())) {
            Function<Reading, Answer> solve = reading -> attempt(solver, reading, watcher);
            InOrder.run(readings, solverFlags.jobs(), console::isInterrupted, solve, answer -> {
                watcher.jobDone();
                destinations.add(answer);
            });
        } finally {
            // A closed pipe must not cost the files.
            status.accumulateAndGet(destinations.finish(), Exit::combine);
        }
        return status.get();
    }

    /**
     * A very long list takes seconds to read and to write, and these come off the time limit. They are reckoned from its
     * size, not measured, so that a run repeats.
     */
    private static Settings lessReadingAndWriting(Settings settings, List<Reading> readings) {
        int items = readings.get(0).isOfBatch() ? 0 : readings.get(0).items().size();
        Duration left = settings.timeLimit().minus(PER_ITEM.multipliedBy(items));
        Duration least = settings.timeLimit().dividedBy(10);
        Duration limit = left.compareTo(least) < 0 ? least : left;
        return items <= LONG_LIST
                ? settings
                : settings.toBuilder().timeLimit(limit).build();
    }

    /** In a batch a job's failure is its answer, and the rest go on. */
    private Answer attempt(Nanlcp solver, Reading reading, Monitor monitor) {
        try {
            Messages.warnings(reading).forEach(monitor::warning);
            Answer answer = answer(solver, reading.job(), monitor).as(reading);
            status.accumulateAndGet(Messages.report(answer, outputFlags, monitor::warning, console), Exit::combine);
            return answer;
        } catch (RuntimeException e) {
            if (!reading.isOfBatch()) {
                throw e;
            }
            Messages.describe(e).lines().forEach(line -> console.error(reading.name() + ": " + line));
            status.accumulateAndGet(e instanceof InvalidInputException ? Exit.BAD_INPUT : Exit.FAILURE, Exit::combine);
            return Answer.error(reading.name(), Messages.describe(e));
        }
    }
}
