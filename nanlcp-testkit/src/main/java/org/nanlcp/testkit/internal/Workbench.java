package org.nanlcp.testkit.internal;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.util.Providers;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.plugin.Warnings;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.ParallelSearch;
import org.nanlcp.core.internal.run.SearchTask;
import org.nanlcp.core.internal.run.StopRule;
import org.nanlcp.core.internal.run.Worker;
import org.nanlcp.core.internal.wiring.PluginsModule;

/** Runs plugins on one problem as the solver would. Those that they call in turn come from the class path. */
public final class Workbench {
    private final Selection selection;

    /** Takes the plugins that the settings choose. */
    public Workbench(Settings settings, Plugin... extraPlugins) {
        this(settings, binder -> {}, extraPlugins);
    }

    private Workbench(Settings settings, com.google.inject.Module bindings, Plugin... extraPlugins) {
        selection = Guice.createInjector(
                        bindings,
                        binder -> binder.bind(Settings.class).toInstance(settings),
                        new PluginsModule(Key.get(Settings.class), List.of(extraPlugins)))
                .getInstance(Selection.class);
    }

    /** Takes the default plugins. */
    public Workbench() {
        this(Settings.builder().build());
    }

    /** Takes this very method, whether or not it is on the class path, and the default plugins. */
    public static Workbench forMethod(Method method) {
        return new Workbench(
                Settings.builder().method(method.id()).build(),
                binder -> MapBinder.newMapBinder(binder, String.class, Method.class)
                        .addBinding(method.id())
                        .toProvider(Providers.of(method)));
    }

    public Toolbox toolsFor(Problem problem) {
        return selection.toolboxFor(problem, Rule::name, new Warnings());
    }

    /** Returns what one worker knows after the step. */
    public Knowledge run(Problem problem, Solution start, Budget budget, Consumer<Worker> step) {
        return search(
                        problem,
                        start,
                        1,
                        budget,
                        search -> new SearchTask(1, StopRule.never(problem), false, step),
                        (stage, known) -> {})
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
        ParallelSearch.Outcome outcome = search(
                problem,
                start,
                threads,
                budget,
                search -> {
                    SearchTask task = SearchTask.start(search, StopRule.Policy.USUAL);
                    return new SearchTask(
                            task.workers(),
                            task.stopRule(),
                            task.anytime(),
                            task.body()
                                    .andThen(worker ->
                                            spent.addAndGet(worker.budget().spent())));
                },
                listener);
        budget.spend(spent.get());
        return outcome;
    }

    private ParallelSearch.Outcome search(
            Problem problem,
            Solution start,
            int threads,
            Budget budget,
            Function<ParallelSearch, SearchTask> task,
            BiConsumer<String, Knowledge> listener) {
        ParallelSearch search = new ParallelSearch(problem, toolsFor(problem), threads, budget.workLeft());
        return search.run(
                task.apply(search), Knowledge.initial(problem).withSolution(problem, start), 1, budget, listener);
    }
}
