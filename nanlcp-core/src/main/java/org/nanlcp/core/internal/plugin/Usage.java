package org.nanlcp.core.internal.plugin;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Whether one plugin has been called to work, in a way that does not depend on how threads are scheduled.
 *
 * <p>A search ends at a time on its workers' clocks, which count work. By then a worker may have run ahead, and what it
 * did there is thrown away. So a worker's call counts only once the search is known to have ended after it. A call on
 * any other thread counts at once.
 */
public final class Usage {
    private static final long COUNTS = -1;
    private static final long NEVER = Long.MAX_VALUE;
    private static final ThreadLocal<LongSupplier> CLOCK = ThreadLocal.withInitial(() -> () -> COUNTS);

    private final AtomicLong firstCall = new AtomicLong(NEVER);

    /** Makes the calling thread a worker with this clock, for the rest of its life. */
    public static void timeCallsBy(LongSupplier clock) {
        CLOCK.set(clock);
    }

    void noteCall() {
        long now = CLOCK.get().getAsLong();
        if (now < firstCall.get()) {
            firstCall.accumulateAndGet(now, Math::min);
        }
    }

    void endSearch(long time) {
        firstCall.updateAndGet(first -> first < time ? COUNTS : NEVER);
    }

    boolean counts() {
        return firstCall.get() == COUNTS;
    }
}
