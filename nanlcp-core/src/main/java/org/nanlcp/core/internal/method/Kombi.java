package org.nanlcp.core.internal.method;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.plugin.Kind;
import org.nanlcp.core.internal.plugin.Needs;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Lane;
import org.nanlcp.core.internal.run.Race;
import org.nanlcp.core.internal.run.StopRule;

/** KOMBI234 on its own: a plan of least material from the LP and the rounder, then the improver that merges patterns. */
final class Kombi implements Method {
    @Override
    public Needs needs() {
        Map<Kind, List<String>> plugins = Defaults.of(Kind.LP, Kind.PRICER, Kind.ROUNDER);
        plugins.put(Kind.IMPROVER, List.of("kombi"));
        return new Needs("kombi", plugins, Set.of(Rule.MAX_PATTERNS, Rule.MIN_RUN));
    }

    @Override
    public Knowledge seed(Problem problem) {
        return FirstFit.seed(problem);
    }

    @Override
    public Problem objective(Problem problem) {
        return problem.toBuilder().setupCost(0).build();
    }

    @Override
    public Race.Script script(Race race) {
        return new Race.Script(1, StopRule.never(race.problem()), Kombi::run);
    }

    private static void run(Lane lane) {
        long share = lane.race().plannedWork() / 4;
        LeastMaterial.relax(lane, lane.budget().slice(share))
                .ifPresent(plan -> lane.round(plan, lane.budget().slice(share)));
        for (Chosen<Improver> improver : lane.tools().improvers()) {
            lane.improve(improver, lane.budget());
        }
    }
}
