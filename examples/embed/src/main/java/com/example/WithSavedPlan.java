package com.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Changes;
import org.nanlcp.io.OutputFile;
import org.nanlcp.io.PlanFile;
import org.nanlcp.io.ReadOptions;

/** Saves a plan in the file that its argument names, opens it again, and plans on after two bars. */
public final class WithSavedPlan {
    private WithSavedPlan() {}

    public static void main(String[] args) throws IOException {
        Nanlcp solver = Nanlcp.create();
        Path file = Path.of(args[0]);
        Job job =
                Job.builder().stock(6000).item(Item.of(2400, 8).withId("rail")).build();
        OutputFile.prepare(file, List.of()).write(List.of(Answer.of(solver.solve(job))));

        PlanFile saved = PlanFile.read(file);
        Answer printed = saved.open(solver, new ReadOptions());
        Changes changes = new Changes().done(Bars.parse("1-2")).recut("rail").rush(true);
        Answer next = saved.replan(solver, changes, new ReadOptions(), Monitor.NONE);

        System.out.println("first " + printed.newBars() + ", then " + next.newBars());
    }
}
