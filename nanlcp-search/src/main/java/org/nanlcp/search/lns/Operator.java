package org.nanlcp.search.lns;

import java.util.SplittableRandom;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.search.shared.Meter;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.Repair;

/** A part of the local search. All parts of one search work on the same {@link Repair}. */
abstract class Operator {
    final Repair repair;
    final ProblemData data;
    final Problem problem;
    final Meter meter;
    final SplittableRandom random;

    Operator(Repair repair) {
        this.repair = repair;
        data = repair.data;
        problem = data.problem;
        meter = repair.meter;
        random = repair.random;
    }
}
