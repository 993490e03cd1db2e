package org.nanlcp.core.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Catalog;
import org.nanlcp.core.internal.plugin.Kind;
import org.nanlcp.core.internal.plugin.Needs;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.plugin.Toolbox;

/** Runs a rounder or improver once, on one lane, as the solver would. The test kit builds on it. */
public final class Workbench {
    private Workbench() {}

    /** Returns what the lane knows after the step. Other plugins come from the class path. */
    public static Knowledge run(Problem problem, Solution start, long seed, Budget budget, Consumer<Lane> step) {
        Map<Kind, List<String>> plugins =
                Stream.of(Kind.LP, Kind.PRICER, Kind.MIP).collect(Collectors.toMap(kind -> kind, Kind::usualIds));
        Needs needs = new Needs("test", plugins, Set.of());
        Toolbox tools = new Selection(
                        Catalog.discover(List.of(), List.of()),
                        Settings.builder().build(),
                        needs,
                        Set.of())
                .toolboxFor(problem, warning -> {});
        return new Race(problem, tools, 1, budget.workLeft())
                .run(
                        new Race.Script(1, StopRule.never(problem), step),
                        Knowledge.initial(problem).withSolution(problem, start),
                        seed,
                        budget,
                        (stage, known) -> {})
                .knowledge();
    }
}
