package org.nanlcp.core.internal.plugin;

import java.util.function.Supplier;
import org.nanlcp.api.PluginException;

/** Ends a step that needs a plugin which is not there, or which was chosen by default and has failed. */
public final class PluginDropped extends RuntimeException {

    private final boolean standIn;

    PluginDropped(PluginException reason, boolean standIn) {
        super(reason.getMessage(), reason);

        this.standIn = standIn;
    }

    /** Runs a step, and runs it again for as long as another plugin can take a dropped one's place. */
    public static <R> R retry(Supplier<R> step) {
        while (true) {
            try {
                return step.get();
            } catch (PluginDropped e) {
                if (!e.standIn) {
                    throw e;
                }
            }
        }
    }
}
