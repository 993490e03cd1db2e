package org.nanlcp.api;

import java.util.List;
import java.util.Optional;

/** What became of one job: a plan, a trade-off curve or an error. */
public interface JobResult {
    /** A plan as a result. */
    static JobResult of(Plan plan) {
        return new PlainResult(List.of(plan), Optional.empty());
    }

    /** A curve as a result. */
    static JobResult of(Tradeoff curve) {
        return new PlainResult(curve.points(), Optional.of(curve));
    }

    /** The job's name. */
    String name();

    /** The plan, or the curve's points; empty for an error. */
    List<Plan> plans();

    Optional<Tradeoff> curve();

    /** Why the job could not be read or solved. */
    Optional<String> error();
}
