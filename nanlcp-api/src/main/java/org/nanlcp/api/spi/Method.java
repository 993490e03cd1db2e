package org.nanlcp.api.spi;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/**
 * A whole strategy for solving a problem, composed from the other plugins. nanlcp runs it on a thread of its own, checks
 * what it hands in, and keeps the best plan and the strongest bound.
 */
public interface Method extends Plugin {
    /**
     * Looks for plans until it is done or the budget ends. It hands them in with {@link Context#offer}; those that the
     * context's own steps find count already.
     */
    void solve(Problem problem, MethodContext context);

    /** The kinds of plugin that it calls through its context. Only these are chosen. */
    default Set<Class<? extends Plugin>> uses() {
        return Set.of(LpSolver.class, NlpSolver.class, Pricer.class, Rounder.class, MipSolver.class, Improver.class);
    }

    /**
     * The ids of a kind that it is defined with, used unless the user names others. If empty, rank decides. Where one
     * cannot be used there is a warning, and, but for an improver, the highest in rank stands in.
     */
    default List<String> prefers(Class<? extends Plugin> kind) {
        return List.of();
    }

    /** A valid plan found in a few milliseconds, or the empty one. With it, even a solve that stops at once has one. */
    default Solution firstPlan(Problem problem) {
        return Solution.EMPTY;
    }

    /** If false, it is handed the problem without its setup cost, and so plans of less material always win. */
    default boolean weighsSetups() {
        return true;
    }

    /** Whether {@link #solve} runs once on each thread. The threads share findings in an order that repeats. */
    default boolean parallel() {
        return false;
    }

    /**
     * For an open-ended search, the work without a better plan after which it has stalled. nanlcp ends its budget then,
     * or as soon as a plan is proven best. If empty, it runs all its steps.
     */
    default OptionalLong patience(Problem problem, Options options) {
        return OptionalLong.empty();
    }
}
