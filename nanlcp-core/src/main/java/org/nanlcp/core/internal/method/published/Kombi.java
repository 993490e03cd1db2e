package org.nanlcp.core.internal.method.published;

import java.util.List;
import java.util.Set;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;

/** KOMBI234 on its own: a plan of least material from the LP and the rounder, then the improver that merges patterns. */
public final class Kombi implements Method {
    @Override
    public String id() {
        return "kombi";
    }

    @Override
    public String description() {
        return "least material, then Foerster and Waescher's KOMBI234";
    }

    @Override
    public Set<Rule> understands() {
        return Set.of(Rule.LIMITED_STOCK, Rule.LIMITED_OVERRUN, Rule.MAX_PIECES, Rule.MAX_DISTINCT, Rule.MAX_WASTE);
    }

    @Override
    public Set<Class<? extends Plugin>> uses() {
        return Set.of(LpSolver.class, Pricer.class, Rounder.class, Improver.class);
    }

    @Override
    public List<String> prefers(Class<? extends Plugin> kind) {
        return kind == Improver.class ? List.of("kombi") : List.of();
    }

    @Override
    public Solution firstPlan(Problem problem) {
        return FirstFit.plan(problem);
    }

    @Override
    public boolean weighsSetups() {
        return false;
    }

    @Override
    public void solve(Problem problem, MethodContext context) {
        Budget budget = context.budget();
        long share = context.plannedWork() / 4;
        context.relax(budget.slice(share)).ifPresent(plan -> context.round(plan, budget.slice(share)));
        context.improve(context.best(), budget);
    }
}
