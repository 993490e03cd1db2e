package org.nanlcp.core.internal.coil;

import java.util.Locale;
import java.util.function.Function;
import org.nanlcp.api.spi.Budget;

/**
 * Some work on one yard, which any thread may do beside other turns.
 *
 * @param step does the work, and returns what takes its findings into the yard
 */
record Turn(YardPart part, Stage stage, Function<Budget, Runnable> step) {

    /** What a turn does. */
    enum Stage {
        OPENING,
        ANNEALING,
        RECOILING,
        YARD_LP,
        EXHAUSTION;

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
