package org.nanlcp.cli;

import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;

/** The command {@code tradeoff}. */
final class TradeoffCommand extends PlanningCommand {
    TradeoffCommand(Console console) {
        super(console, "Finds the least material for each number of patterns, to show what one more setup buys.", """
                nanlcp tradeoff order.csv --stock 5600 --overrun 10%
                nanlcp tradeoff job.json --time-limit 30 --output curve.html""");
    }

    @Override
    Answer answer(Nanlcp solver, Job job, Monitor monitor) {
        return Answer.of(solver.tradeoff(job, monitor));
    }

    @Override
    void checkOutputs(OutputFlags flags, int jobs) {
        flags.requireOnePlan("a curve has several; choose a point, and solve with --max-patterns N");
    }

    @Override
    ResultWriter writer(Nanlcp solver, String name) {
        ResultWriter writer = solver.writer(name);
        if (!writer.writesCurves()) {
            throw new InvalidInputException("the format \"" + name
                    + "\" cannot show a trade-off curve; choose a point, and solve with --max-patterns N");
        }
        return writer;
    }
}
