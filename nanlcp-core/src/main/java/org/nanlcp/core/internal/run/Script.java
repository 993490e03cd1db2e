package org.nanlcp.core.internal.run;

import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.plugin.PluginDropped;

/**
 * What the workers of a search run.
 *
 * @param workers how many threads run the body
 */
public record Script(int workers, StopRule stopRule, Consumer<Worker> body) {
    /** The chosen method, from its first step. */
    public static Script start(ParallelSearch search) {
        return of(search, UnaryOperator.identity(), false);
    }

    /** The chosen method for a short turn on a problem much like one that it has solved, with that one's bounds. */
    public static Script resume(ParallelSearch search, long work) {
        return of(search, usual -> work, true);
    }

    /** The same, ending as soon as the cost is proven. */
    public Script forCostOnly() {
        return new Script(workers, stopRule.forCostOnly(), body);
    }

    private static Script of(ParallelSearch search, UnaryOperator<Long> patience, boolean resumed) {
        Problem problem = search.problem();
        Chosen<Method> method = search.tools().method();
        OptionalLong usual = method.call(() -> method.plugin().patience(problem, method.options()));
        return new Script(
                method.call(method.plugin()::parallel) ? search.threads() : 1,
                usual.isPresent()
                        ? StopRule.patient(problem, patience.apply(usual.getAsLong()))
                        : StopRule.never(problem),
                worker -> run(method, worker, resumed));
    }

    /** A method that loses a plugin starts again with the next. If there is none, the plans that it found stand. */
    private static void run(Chosen<Method> method, Worker worker, boolean resumed) {
        try {
            PluginDropped.retry(() -> {
                method.run(() -> method.plugin().solve(worker.problem(), new MethodSteps(worker, method, resumed)));
                return true;
            });
        } catch (PluginDropped e) {
            worker.tools().warnings().add("the method " + method.id() + " stopped early: " + e.getMessage());
        }
    }
}
