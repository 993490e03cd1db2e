package org.nanlcp.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.io.internal.job.ReadJob;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.view.RackView;
import org.nanlcp.io.internal.write.LabelSheet;
import org.nanlcp.io.internal.write.LabelWriter;

/** What became of one job, ready to be written: a plan, a trade-off curve or an error. Immutable. */
public final class Answer implements JobResult {
    static final String ONE_PLAN = "labels and a rack need exactly one plan";

    final Outcome outcome;

    final @Nullable Reading reading;

    private Answer(Outcome outcome, @Nullable Reading reading) {
        this.outcome = outcome;
        this.reading = reading;
    }

    public static Answer of(Plan plan) {
        return of(plan.job(), List.of(plan), null);
    }

    public static Answer of(Tradeoff curve) {
        return of(curve.points().get(0).job(), curve.points(), curve);
    }

    private static Answer of(Job job, List<Plan> plans, @Nullable Tradeoff curve) {
        return unread(job.name(), plans, curve, null, LengthNotation.of(job));
    }

    public static Answer error(String jobName, String message) {
        return unread(jobName, List.of(), null, message, new LengthNotation(null, false, false));
    }

    private static Answer unread(
            String name, List<Plan> plans, @Nullable Tradeoff curve, @Nullable String error, LengthNotation notation) {
        return new Answer(
                new Outcome(name, plans, curve, error, notation, List.of(), List.of(), List.of(), false), null);
    }

    /** The same answer in the notation of its input, with its rack, and the notes and warnings on how it was read. */
    public Answer as(Reading reading) {
        ReadJob read = reading.content();
        return new Answer(
                new Outcome(
                        outcome.name(),
                        outcome.plans(),
                        outcome.curve(),
                        outcome.error(),
                        read.notation(),
                        read.notes(),
                        read.warnings(),
                        read.rack(),
                        reading.isOfBatch()),
                reading);
    }

    /**
     * Writes what {@link OutputFile#labels} does to a stream, which stays open.
     *
     * @throws InvalidInputException unless this is one plan
     */
    public void writeLabels(@Nullable String sheet, OutputStream out) throws IOException {
        out.write(LabelWriter.render(onePlan(), sheet == null ? null : LabelSheet.named(sheet))
                .getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Writes what {@link OutputFile#rack} does to a stream, which stays open.
     *
     * @throws InvalidInputException unless this is one plan, and the format is CSV or XLSX
     */
    public void writeRack(Format format, OutputStream out) throws IOException {
        if (format != Format.CSV && format != Format.XLSX) {
            throw new InvalidInputException("a rack is written as CSV or XLSX");
        }
        RackFile.write(new RackView(onePlan(), outcome.rack()), format == Format.XLSX, out);
    }

    Outcome onePlan() {
        if (outcome.curve() != null || outcome.failure().isPresent()) {
            throw new InvalidInputException(ONE_PLAN);
        }
        return outcome;
    }

    @Override
    public String name() {
        return outcome.name();
    }

    @Override
    public List<Plan> plans() {
        return outcome.plans();
    }

    @Override
    public Optional<Tradeoff> curve() {
        return Optional.ofNullable(outcome.curve());
    }

    @Override
    public Optional<String> error() {
        return Optional.ofNullable(outcome.error());
    }
}
