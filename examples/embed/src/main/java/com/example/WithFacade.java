package com.example;

import java.io.IOException;
import java.util.List;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Format;

/** Solves a job through the facade, and prints the plan. */
public final class WithFacade {
    private WithFacade() {}

    public static void main(String[] args) throws IOException {
        Job job = Job.builder()
                .stock(6000)
                .item(2400, 8)
                .item(1150, 8)
                .setupCost(0.5)
                .build();
        Plan plan = Nanlcp.create().solve(job);
        System.out.println(
                plan.status() + ": " + plan.cost() + " in " + plan.patterns().size() + " patterns");

        Format.TEXT.write(List.of(Answer.of(plan)), System.out);
    }
}
