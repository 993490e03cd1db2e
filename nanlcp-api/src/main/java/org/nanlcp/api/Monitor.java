package org.nanlcp.api;

import java.util.function.Supplier;

/**
 * Watches one solve and can stop it. Its methods are called often, on the thread that called the solver and under no
 * lock, and should return quickly. If one throws, the solve stops and throws that same exception.
 */
public interface Monitor {
    /** Ignores progress and never cancels. */
    Monitor NONE = new Monitor() {};

    default void progress(Progress event) {}

    /**
     * Receives the best plan or curve so far, each time that it or its bound improves. The supplier orders and checks it
     * only when asked, which any thread may do at any later time. Its stop reason is {@link StopReason#CANCELLED}.
     */
    default void best(Supplier<JobResult> soFar) {}

    /** Receives each phase of a search when that has ended. A solve may make several searches, so a name can come again. */
    default void phase(PhaseStatistics statistics) {}

    /** Receives a message that the user should see, such as a fallback to another plugin. */
    default void warning(String message) {}

    /** Once true, the solve returns its best plan so far. */
    default boolean cancelled() {
        return false;
    }
}
