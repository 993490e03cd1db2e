package org.nanlcp.core.internal.method;

import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.plugin.Needs;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Race;

/** A way to solve a problem. */
public interface Method {
    Needs needs();

    /** What is known before any thread starts. It must take no longer than a few milliseconds. */
    default Knowledge seed(Problem problem) {
        return Knowledge.initial(problem);
    }

    /** The problem as this method sees it. */
    default Problem objective(Problem problem) {
        return problem;
    }

    Race.Script script(Race race);
}
