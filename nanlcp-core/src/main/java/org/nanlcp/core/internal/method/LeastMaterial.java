package org.nanlcp.core.internal.method;

import java.util.List;
import java.util.Optional;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.core.internal.bound.DerivedBounds;
import org.nanlcp.core.internal.bound.MaterialLp;
import org.nanlcp.core.internal.bound.SimpleBounds;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Lane;

/** The stage that solves the material LP: it gives the bound on material, item prices, a pool and a plan to round. */
final class LeastMaterial {
    /** Past this many lengths an LP takes longer than it helps. */
    private static final int MAX_ITEMS = 600;

    private LeastMaterial() {}

    static Optional<FractionalPlan> relax(Lane lane, Budget budget) {
        Problem problem = lane.problem();
        if (problem.itemCount() > MAX_ITEMS) {
            return Optional.empty();
        }
        Optional<Relaxation.Rest> relaxed;
        try (MaterialLp lp = new MaterialLp(problem, lane.tools(), lane.view().pool())) {
            relaxed = lp.solve(List.of(), budget);
            lane.learn(
                    "lp",
                    Knowledge.NOTHING
                            .withBounds(SimpleBounds.roundUp(lp.bound(), problem.materialStep()), 0)
                            .withPool(lp.prices(lane.budget()).orElse(List.of()), lp.columns()));
        }
        if (relaxed.isEmpty()
                && lane.view().best().isEmpty()
                && DerivedBounds.isInfeasible(problem, lane.tools(), lane.view().pool(), budget)) {
            lane.learn("lp", Knowledge.NOTHING.withProof(Double.POSITIVE_INFINITY, 0));
        }
        return relaxed.map(Relaxation.Rest::plan);
    }
}
