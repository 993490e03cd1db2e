package org.nanlcp.core.internal.job;

import java.util.List;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.run.Knowledge;

/** One independent problem of a job, with its plugins and what is known about it so far. */
final class Part {
    final Translation translation;
    final Problem problem;
    final Toolbox tools;
    Knowledge known;
    StopReason reason = StopReason.PROVEN;

    Part(Translation translation, Toolbox tools, Knowledge known) {
        this.translation = translation;
        this.tools = tools;
        this.known = known;
        problem = translation.problem();
    }

    double cost() {
        return problem.costOf(known.best());
    }

    double bound() {
        return known.bound(problem);
    }

    boolean isInfeasible() {
        return Double.isInfinite(bound()) && known.best().isEmpty();
    }

    List<Pattern> patterns() {
        return translation.toPatterns(known.best());
    }
}
