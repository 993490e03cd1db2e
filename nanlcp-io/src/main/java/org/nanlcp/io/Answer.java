package org.nanlcp.io;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Tradeoff;

/** What became of one job, ready to be written: a plan, a trade-off curve or an error. Immutable. */
public final class Answer {
    final String name;
    final List<Plan> plans;
    final @Nullable Tradeoff curve;
    final @Nullable String error;
    final Notation notation;
    final List<String> notes;

    private Answer(
            String name,
            List<Plan> plans,
            @Nullable Tradeoff curve,
            @Nullable String error,
            Notation notation,
            List<String> notes) {
        this.name = name;
        this.plans = plans;
        this.curve = curve;
        this.error = error;
        this.notation = notation;
        this.notes = notes;
    }

    public static Answer of(Plan plan) {
        return new Answer(plan.job().name(), List.of(plan), null, null, Notation.of(plan.job()), List.of());
    }

    public static Answer of(Tradeoff curve) {
        Job job = curve.points().get(0).job();
        return new Answer(job.name(), curve.points(), curve, null, Notation.of(job), List.of());
    }

    public static Answer error(String jobName, String message) {
        return new Answer(jobName, List.of(), null, message, new Notation(null, false, false), List.of());
    }

    /** The same answer in the notation of its input, with the notes on how that was read. */
    public Answer as(Reading reading) {
        return new Answer(name, plans, curve, error, reading.notation(), reading.notes());
    }

    /** The plan, or the curve's points; empty for an error. */
    public List<Plan> plans() {
        return plans;
    }

    /** The name of one of its plans. */
    String title(Plan plan) {
        return curve == null ? name : name + " (" + plan.patterns().size() + " patterns)";
    }

    /** Why there is nothing to cut from, if so. */
    Optional<String> failure() {
        return error != null ? Optional.of(error) : plans.get(0).reason();
    }
}
