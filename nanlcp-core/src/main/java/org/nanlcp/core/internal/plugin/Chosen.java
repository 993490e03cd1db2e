package org.nanlcp.core.internal.plugin;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;

/**
 * A plugin with its options. Every call to a plugin goes through here, so that a failure names it.
 *
 * <p>If the user named the plugin, its failure ends the solve with a {@link PluginException}. If it was chosen by
 * default, it is dropped with a warning, and only the present step ends, with a {@link PluginDropped}.
 *
 * @param <T> its interface
 */
public final class Chosen<T extends Plugin> {
    private final String id;
    private final T plugin;
    private final Options options;
    private final Function<PluginException, RuntimeException> onFailure;
    final Usage usage = new Usage();

    /** A plugin that the user named. */
    public Chosen(String id, T plugin, Options options) {
        this(id, plugin, options, failure -> failure);
    }

    private Chosen(String id, T plugin, Options options, Function<PluginException, RuntimeException> onFailure) {
        this.id = id;
        this.plugin = plugin;
        this.options = options;
        this.onFailure = onFailure;
    }

    /** The same plugin, whose failures go to a handler that says what to throw. */
    Chosen<T> handledBy(Function<PluginException, RuntimeException> handler) {
        return new Chosen<>(id, plugin, options, handler);
    }

    public String id() {
        return id;
    }

    public T plugin() {
        return plugin;
    }

    public Options options() {
        return options;
    }

    /** Runs plugin code that does work, for which the plan names the plugin as used. */
    public <R> R call(Supplier<R> code) {
        usage.noteCall();
        return ask(code);
    }

    /** Runs plugin code, which must not return null. The failure of a plugin that it calls in turn stays that one's. */
    public <R> R ask(Supplier<R> code) {
        try {
            return Objects.requireNonNull(PluginLoader.inContextOf(plugin, code), "it returned null");
        } catch (PluginDropped nested) {
            throw nested;
        } catch (PluginException e) {
            throw e.pluginId().equals(id) ? onFailure.apply(e) : e;
        } catch (RuntimeException | LinkageError | AssertionError | ServiceConfigurationError | VirtualMachineError e) {
            RuntimeException failure = onFailure.apply(new PluginException(id, "failed: " + e, e));
            if (e instanceof OutOfMemoryError memory && failure instanceof PluginException) {
                throw memory;
            }
            throw failure;
        }
    }

    /** Runs plugin code that returns nothing. */
    public void run(Runnable code) {
        call(() -> {
            code.run();
            return true;
        });
    }

    /** Blames the plugin unless its answer passed a check. */
    public void require(boolean passed, String otherwise) {
        if (!passed) {
            throw wrong(otherwise);
        }
    }

    /** Blames the plugin for a solution that is neither empty nor valid. */
    public void requireValid(Problem problem, Solution solution) {
        Optional<String> fault = solution.isEmpty() ? Optional.empty() : problem.fault(solution);
        require(fault.isEmpty(), fault.orElse(""));
    }

    /** Blames the plugin, and returns what to throw. */
    public RuntimeException wrong(String how) {
        return onFailure.apply(new PluginException(id, "returned a wrong answer: " + how, null));
    }

    /**
     * Why it may not be handed the problem, as the end of a sentence about it; empty if it may.
     *
     * @param names the planner's words for each feature of the problem
     */
    public Optional<Diagnostic> objection(Problem problem, Function<Rule, Object> names) {
        Set<Rule> understood = ask(() -> Set.copyOf(plugin.understands()));
        return Arrays.stream(Rule.values())
                .filter(rule -> problem.has(rule) && !understood.contains(rule))
                .findFirst()
                .map(rule -> Diagnostic.of(Code.UNSUPPORTED, "cannot honour ", names.apply(rule)))
                .or(() -> ask(() -> plugin.refusal(problem))
                        .map(reason -> Diagnostic.of(Code.UNSUPPORTED, "cannot handle this job: " + reason)));
    }
}
