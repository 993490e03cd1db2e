package com.example;

import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Problem;

/** Rounds the plan of least material, lets the improvers polish it, and bounds what is left to gain. */
public final class RoundAndPolish implements Method {
    @Override
    public String id() {
        return "polish";
    }

    @Override
    public String description() {
        return "rounds the LP, then runs the improvers";
    }

    @Override
    public void solve(Problem problem, MethodContext context) {
        Budget budget = context.budget();
        long share = context.plannedWork() / 10;
        context.relax(budget.slice(share)).ifPresent(plan -> context.round(plan, budget.slice(share)));
        context.bound(budget.slice(share));
        while (context.proceed()) {
            context.improve(context.best(), budget.slice(share));
        }
    }
}
