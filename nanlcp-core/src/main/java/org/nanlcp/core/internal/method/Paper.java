package org.nanlcp.core.internal.method;

import java.util.List;
import java.util.Map;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Kind;
import org.nanlcp.core.internal.plugin.Needs;
import org.nanlcp.core.internal.run.Lane;
import org.nanlcp.core.internal.run.Race;
import org.nanlcp.core.internal.run.StopRule;

/** The eight steps of the paper, and nothing else. */
final class Paper implements Method {
    private final Shp shp;
    private final Options options;

    Paper(Shp shp, Options options) {
        this.shp = shp;
        this.options = options;
    }

    @Override
    public Needs needs() {
        Map<Kind, List<String>> plugins = Defaults.of(Kind.LP, Kind.NLP, Kind.PRICER);
        plugins.put(Kind.ROUNDER, List.of("brured"));
        return new Needs("paper", plugins, Defaults.BEYOND_SEQUENTIAL);
    }

    @Override
    public Race.Script script(Race race) {
        return new Race.Script(1, StopRule.never(race.problem()), this::run);
    }

    private void run(Lane lane) {
        Solution start = shp.solve(lane.problem(), lane.budget()); // step 1
        lane.offer("shp", start);
        try (MultiStart starts =
                new MultiStart(lane, options.get(NanlcpLoop.STARTS), lane.race().threads())) {
            FractionalPlan plan = new NanlcpLoop(lane, options, start, lane.budget()).run(starts); // steps 2 to 7
            lane.round(plan, lane.budget()); // step 8
        }
    }
}
