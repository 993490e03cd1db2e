package org.nanlcp.cli;

import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;

/** The command {@code solve}. */
final class SolveCommand extends PlanningCommand {
    SolveCommand(Console console) {
        super(console, "Finds the cheapest plan for a cut list or job file.", """
                nanlcp solve order.csv --stock 6000 --kerf 3 --setup-cost 0.5
                nanlcp solve order.xlsx --stock 6000:48 --stock 4200:30:5 --output plan.html
                nanlcp solve studs.csv --stock "12'" --kerf 1/8
                nanlcp solve week.csv rush.xlsx --stock 6000
                nanlcp solve jobs.jsonl --method paper --setup-cost 100 --format json""");
    }

    @Override
    Answer answer(Nanlcp solver, Job job, Monitor monitor) {
        return Answer.of(solver.solve(job, monitor));
    }
}
