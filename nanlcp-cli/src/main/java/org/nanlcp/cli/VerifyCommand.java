package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Verdict;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Format;
import org.nanlcp.io.JsonWriter;
import org.nanlcp.io.Labels;
import org.nanlcp.io.PlanReader;
import org.nanlcp.io.Reading;

/** The command {@code verify}. */
final class VerifyCommand extends Command {
    private final JobFlags jobFlags = flags(new JobFlags());
    private final ConfigFlags config = flags(new ConfigFlags());
    private final Supplier<String> order = first("FILE", JobFlags.ORDER);

    private final Supplier<List<String>> arguments = rest(
            1,
            "[MORE...] PLAN.json",
            "Any more orders of the job, and then the plan; for several jobs, one plan a line.");
    private final Supplier<String> formatName =
            option(flag("--format", "text|json", "The verdict's form."), String.class, "text");

    VerifyCommand(Console console) {
        super(console, "Checks a plan against its job, names each broken rule, and works out its cost anew.", """
                nanlcp verify job.json plan.json
                nanlcp verify order.csv plan.json --stock 6000 --kerf 3""");
    }

    @Override
    public Integer call() throws IOException {
        List<String> files = arguments.get();
        Format format = Format.named(formatName.get());
        if (format != Format.TEXT && format != Format.JSON) {
            throw new InvalidInputException("--format takes text or json here");
        }
        jobFlags.addOrders(List.of(order.get()));
        jobFlags.addOrders(files.subList(0, files.size() - 1));
        Settings settings =
                config.apply(Settings.builder(), jobFlags.readOptions()).build();
        PlanReader plans = PlanReader.of(Path.of(files.get(files.size() - 1)));
        int status = Exit.OK;
        for (Reading reading : jobFlags.read(console, settings)) {
            Messages.warnings(reading).forEach(console::warning);
            List<Pattern> patterns = plans.patternsFor(reading.name(), reading.notation());
            Job job = reading.job();
            List<Delivery> deliveries = plans.deliveriesFor(reading.name(), job);
            Verdict verdict = Nanlcp.verify(job, patterns, deliveries);
            String counts = "stock used " + verdict.stockUsed() + ", patterns " + verdict.patternCount();
            Optional<String> notCut = Optional.empty();
            if (verdict.valid() && job.coils().isPresent()) {
                // A review finds orders for the strips that the file gives none.
                Plan plan = Nanlcp.create(settings)
                        .review(Plan.builder(job, Status.FEASIBLE, StopReason.FINISHED)
                                .patterns(patterns, verdict, deliveries)
                                .build());
                counts = "coils " + plan.stockUsed() + ", setups " + plan.setups();
                notCut = Messages.notCut(plan);
            } else if (verdict.valid()) {
                notCut = Messages.notCut(job, patterns);
            }
            notCut.ifPresent(text -> console.warning(reading.name() + ": " + text));
            console.print(
                    format == Format.JSON
                            ? JsonWriter.render(reading.name(), verdict)
                            : text(reading.name(), verdict, counts));
            status = Exit.combine(status, verdict.valid() ? Exit.OK : Exit.FAILURE);
        }
        return status;
    }

    private static String text(String name, Verdict verdict, String counts) {
        String head = name + ": " + (verdict.valid() ? "valid" : "NOT valid") + "; cost "
                + verdict.cost().toPlainString() + ", " + counts;
        return Stream.concat(Stream.of(head), verdict.faults().stream().map(fault -> "  " + fault))
                .map(line -> Labels.printable(line) + "\n")
                .collect(Collectors.joining());
    }
}
