package org.nanlcp.api;

/** Watches one solve and can stop it. Its methods are called often, from any thread, and must return quickly. */
public interface Monitor {
    /** Ignores progress and never cancels. */
    Monitor NONE = new Monitor() {};

    default void progress(Progress event) {}

    /** Receives a message that the user should see, such as a fallback to another plugin. */
    default void warning(String message) {}

    /** Once true, the solve returns its best plan so far. */
    default boolean cancelled() {
        return false;
    }
}
