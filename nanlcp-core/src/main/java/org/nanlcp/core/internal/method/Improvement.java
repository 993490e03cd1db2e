package org.nanlcp.core.internal.method;

import java.util.function.LongConsumer;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.run.Lane;
import org.nanlcp.core.internal.run.Race;
import org.nanlcp.core.internal.run.StopRule;

/** Runs the improvers on one lane, in rounds that grow with the work done so far. */
public final class Improvement {
    private static final long FIRST_ROUND = 500_000;

    private final Lane lane;

    private final long shortest;

    Improvement(Lane lane) {
        this(lane, FIRST_ROUND);
    }

    /** Gives no turn less than so much work. */
    private Improvement(Lane lane, long shortest) {
        this.lane = lane;
        this.shortest = shortest;
    }

    /** A run of the improvers alone, for about so much work on each thread. */
    public static Race.Script script(Race race, long work) {
        return new Race.Script(
                race.threads(),
                new StopRule(race.problem(), true, work),
                lane -> new Improvement(lane, work / 2).runRounds(size -> {}));
    }

    /** Runs rounds until the lane must stop. After each, the extra step gets to know the round's size. */
    void runRounds(LongConsumer extraStep) {
        while (lane.proceed() && !lane.tools().improvers().isEmpty()) {
            long work = runRound(lane.index() == 0);
            if (lane.proceed()) {
                extraStep.accept(work);
            }
        }
    }

    /** Gives each improver one turn, and returns the work of a turn. */
    long runRound(boolean deterministicToo) {
        long spent = lane.budget().spent();
        long work = Math.max(shortest, Math.min(spent / 2, lane.race().plannedWork() / 6));
        for (Chosen<Improver> improver : lane.tools().improvers()) {
            boolean randomized = improver.call(improver.plugin()::randomized);
            if ((deterministicToo || randomized) && lane.proceed()) {
                // A randomized improver runs on every lane, so the others get longer turns on their one.
                lane.improve(improver, lane.budget().slice(randomized ? work : 3 * work));
            }
        }
        // Improvers that count no work must not keep the run from stalling.
        lane.budget().spend(Math.max(0, spent + work / 4 - lane.budget().spent()));
        return work;
    }
}
