package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;
import org.nanlcp.io.PlanFile;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;
import org.nanlcp.io.internal.options.Setting;

/** The command {@code render}. */
final class RenderCommand extends Command {
    private final Supplier<List<String>> arguments =
            rest(0, "[ORDER...] PLAN", "A plan file; or orders, and then their plan in JSON.");
    private final JobFlags jobFlags = flags(new JobFlags());
    private final RunFlags runFlags = flags(new RunFlags());
    private final OutputFlags outputFlags = flags(new OutputFlags());

    RenderCommand(Console console) {
        super(
                console,
                "Checks a saved plan, and prints, labels or books it. It never solves. A plan in plain JSON needs its order before it, with the flags that it was solved with.",
                """
                nanlcp render week.plan --output week.html --labels labels.html
                nanlcp render week.plan --cost-by Customer --offcut-value 70% --currency EUR
                nanlcp render week.plan --remnants rack.csv --stock-out rack.csv
                nanlcp render order.csv plan.json --stock 6000 --kerf 3 --output plan.html""");
    }

    @Override
    public Integer call() throws IOException {
        List<String> files = arguments.get();
        String last = files.get(files.size() - 1);
        jobFlags.addOrders(files.subList(0, files.size() - 1));
        Settings settings = runFlags.settings(Settings.builder(), jobFlags.readOptions());

        PlanFile saved = files.size() == 1
                ? console.plan(last)
                : PlanFile.of(only(jobFlags.read(console, settings)), Path.of(last));
        if (saved.isBookedOnItsRack()) {
            return alreadyBooked();
        }
        ReadOptions options =
                files.size() == 1 ? jobFlags.forSavedPlan(saved, outputFlags, console, settings) : new ReadOptions();
        Nanlcp checker = Nanlcp.create(settings);
        Answer answer = saved.open(checker, options);
        List<Path> inputs = Stream.concat(Stream.of(Path.of(last)), runFlags.config.inputs())
                .toList();
        Destinations destinations = new Destinations(outputFlags, runFlags, jobFlags, inputs, checker::writer, console);
        Consumer<String> warn = runFlags.quiet() ? text -> {} : console::warning;
        answer.diagnostics().stream().map(Messages::text).forEach(warn);
        answer.plans().get(0).warnings().forEach(warn);
        return destinations.deliver(answer, Messages.report(answer, outputFlags, warn, console));
    }

    private static Reading only(List<Reading> readings) {
        if (readings.size() > 1) {
            throw new InvalidInputException("render takes one job, but this file holds " + readings.size());
        }
        return readings.get(0);
    }

    /** The plan cannot be checked against a rack from which its remnants are gone. */
    private int alreadyBooked() {
        String booked = "the plan is already booked on " + jobFlags.rack().orElseThrow() + "; nothing is changed";
        if (!outputFlags.has(Setting.STOCK_OUT) || outputFlags.has(Setting.OUTPUT) || outputFlags.has(Setting.LABELS)) {
            throw new InvalidInputException(
                    booked + ". To print it, give the rack that it was made with, which ends in .bak");
        }
        console.warning(booked);
        return Exit.OK;
    }
}
