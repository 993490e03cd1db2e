package org.nanlcp.core.internal.coil;

import java.util.function.Function;
import org.nanlcp.api.spi.Budget;

/**
 * Some work on one yard, which any thread may do beside other turns.
 *
 * @param step does the work, and returns what takes its findings into the yard
 */
record Turn(YardPart part, String stage, Function<Budget, Runnable> step) {}
