package org.nanlcp.store;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which bar each screen at the saw shows, so that a re-plan can leave it alone. It is said again and again, and is not kept. */
final class Presence {
    /** A tablet that has gone dark or offline is still at its bar. */
    private static final Duration MEMORY = Duration.ofMinutes(30);

    private static final int MOST_SCREENS = 200;

    /** The one that was heard of last comes last. */
    private final Map<String, Shown> screens = new LinkedHashMap<>();

    private record Shown(String plan, long bar, long nanos) {}

    synchronized void note(String screen, String plan, long bar) {
        screens.remove(screen);
        screens.put(screen, new Shown(plan, bar, System.nanoTime()));
        if (screens.size() > MOST_SCREENS) {
            screens.remove(screens.keySet().iterator().next());
        }
    }

    synchronized List<Long> of(String plan) {
        return screens.values().stream()
                .filter(shown ->
                        shown.plan.equals(plan) && shown.bar > 0 && System.nanoTime() - shown.nanos < MEMORY.toNanos())
                .map(Shown::bar)
                .distinct()
                .sorted()
                .toList();
    }
}
