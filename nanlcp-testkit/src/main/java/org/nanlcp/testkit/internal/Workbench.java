package org.nanlcp.testkit.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Catalog;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.plugin.Kind;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.plugin.Warnings;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.ParallelSearch;
import org.nanlcp.core.internal.run.SearchTask;
import org.nanlcp.core.internal.run.StopRule;
import org.nanlcp.core.internal.run.Worker;

/** Runs plugins on one problem as the solver would. Those that they call in turn come from the class path. */
public final class Workbench {
    private final Selection selection;

    /** Takes the plugins that the settings choose. */
    public Workbench(Settings settings, Plugin... extraPlugins) {
        this(new Selection(Catalog.discover(settings.pluginPath(), List.of(extraPlugins), List.of()), settings));
    }

    private Workbench(Selection selection) {
        this.selection = selection;
    }

    /** Takes the default plugins. */
    public Workbench() {
        this(Settings.builder().build());
    }

    /** Takes this very method, whether or not it is on the class path, and the default plugins. */
    public static Workbench forMethod(Method method) {
        Catalog.Bound bound = new Catalog.Bound(Kind.METHOD, method.id(), () -> method);
        return new Workbench(new Selection(
                Catalog.discover(List.of(), List.of(), List.of(bound)),
                Settings.builder().method(method.id()).build()));
    }

    public Toolbox toolsFor(Problem problem) {
        return selection.toolboxFor(problem, Rule::name, new Warnings());
    }

    /** Returns what one worker knows after the step. */
    public Knowledge run(Problem problem, Solution start, Budget budget, Consumer<Worker> step) {
        ParallelSearch search = new ParallelSearch(problem, toolsFor(problem), 1, budget.workLeft());
        SearchTask task = new SearchTask(1, StopRule.never(problem), false, step);
        return search.run(task, seed(problem, start), 1, budget, (stage, known) -> {})
                .knowledge();
    }

    /** Gives an improver one turn with its default options, and charges the budget. */
    public Knowledge improve(Improver improver, Problem problem, Solution start, Budget budget) {
        Chosen<Improver> chosen = new Chosen<>(improver.id(), improver, Options.DEFAULTS);
        return run(problem, start, budget, worker -> {
            worker.improve(chosen, start, worker.budget());
            budget.spend(worker.budget().spent());
        });
    }

    /** Runs the chosen method, and charges the budget with the work of all threads. */
    public ParallelSearch.Outcome runMethod(Problem problem, Solution start, int threads, Budget budget) {
        return runMethod(problem, start, threads, budget, (stage, known) -> {});
    }

    /** The same, and the listener hears each stage that made progress. */
    public ParallelSearch.Outcome runMethod(
            Problem problem, Solution start, int threads, Budget budget, BiConsumer<String, Knowledge> listener) {
        AtomicLong spent = new AtomicLong();
        ParallelSearch search = new ParallelSearch(problem, toolsFor(problem), threads, budget.workLeft());
        SearchTask task = SearchTask.start(search, StopRule.Policy.USUAL);
        Consumer<Worker> body =
                task.body().andThen(worker -> spent.addAndGet(worker.budget().spent()));
        SearchTask charged = new SearchTask(task.workers(), task.stopRule(), task.anytime(), body);
        ParallelSearch.Outcome outcome = search.run(charged, seed(problem, start), 1, budget, listener);
        budget.spend(spent.get());
        return outcome;
    }

    private static Knowledge seed(Problem problem, Solution start) {
        return Knowledge.initial(problem).withSolution(problem, start);
    }
}
