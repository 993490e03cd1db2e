package org.nanlcp.core.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.spi.Problem;

/**
 * What each phase of a run cost and gained. The {@link Blackboard} writes it in clock order, so it repeats as the run
 * does, and a gain counts only for the worker that made it first. A turn lasts until its worker begins the next.
 */
public final class PhaseLog {
    private final Map<String, PhaseStatistics> spent = new LinkedHashMap<>();
    private final Map<Integer, Turn> current = new HashMap<>();
    private final List<Gain> gains = new ArrayList<>();

    private record Turn(String phase, long began) {}

    /** Both ends are kept, since a difference of the problem's costs does not convert to the job's prices. */
    private record Change(double from, double to) {
        double size(DoubleUnaryOperator price) {
            boolean finite = Double.isFinite(from) && Double.isFinite(to);
            return finite ? Math.abs(price.applyAsDouble(to) - price.applyAsDouble(from)) : 0;
        }
    }

    private record Gain(String phase, int plans, Change cost, Change bound) {}

    void begin(int worker, long time, String phase) {
        end(worker, time);
        current.put(worker, new Turn(phase, time));
        spent.merge(phase, new PhaseStatistics(phase, 0, 1, 0, 0, 0), PhaseStatistics::plus);
    }

    void end(int worker, long time) {
        Turn turn = current.remove(worker);
        if (turn != null) {
            long work = Math.max(0, time - turn.began);
            spent.merge(turn.phase, new PhaseStatistics(turn.phase, work, 0, 0, 0, 0), PhaseStatistics::plus);
        }
    }

    /** Credits a step forward to the phase that the worker is in. */
    void credit(int worker, Problem problem, Knowledge before, Knowledge after) {
        Turn turn = current.get(worker);
        if (turn != null) {
            Change cost = new Change(problem.costOf(before.best()), problem.costOf(after.best()));
            Change bound = new Change(before.bound(problem), after.bound(problem));
            gains.add(new Gain(turn.phase, after.hasBetterPlanThan(problem, before) ? 1 : 0, cost, bound));
        }
    }

    /**
     * The phases that did anything, in the order of their first turns.
     *
     * @param price turns a finite cost of the problem into one of the job
     */
    public List<PhaseStatistics> statistics(DoubleUnaryOperator price) {
        Map<String, PhaseStatistics> sums = new LinkedHashMap<>(spent);
        gains.forEach(gain -> sums.merge(
                gain.phase,
                new PhaseStatistics(gain.phase, 0, 0, gain.plans, gain.cost.size(price), gain.bound.size(price)),
                PhaseStatistics::plus));
        return sums.values().stream()
                .filter(sum -> sum.work() > 0 || sum.plans() > 0 || sum.raised() > 0)
                .toList();
    }
}
