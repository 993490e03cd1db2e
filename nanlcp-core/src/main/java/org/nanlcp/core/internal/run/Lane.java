package org.nanlcp.core.internal.run;

import java.util.SplittableRandom;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.plugin.Toolbox;

/** One thread's part of a run: its budget, its random source, and its view of what all lanes know. */
public final class Lane {
    private final int index;
    private final Race race;
    private final Board board;
    private final Budget budget;
    private final SplittableRandom random;
    private Knowledge view;

    Lane(int index, Race race, Board board, Budget budget, SplittableRandom random, Knowledge seed) {
        this.index = index;
        this.race = race;
        this.board = board;
        this.budget = budget;
        this.random = random;
        view = seed;
    }

    public int index() {
        return index;
    }

    public Race race() {
        return race;
    }

    public Problem problem() {
        return race.problem();
    }

    public Toolbox tools() {
        return race.tools();
    }

    public Budget budget() {
        return budget;
    }

    public SplittableRandom random() {
        return random;
    }

    /** What this lane knew at its last {@link #proceed}, and has found since. */
    public Knowledge view() {
        return view;
    }

    /** Catches up with the other lanes, and says whether there is both budget and reason to go on. */
    public boolean proceed() {
        if (budget.exhausted() || view.settled(problem())) {
            return false;
        }
        view = view.merge(problem(), board.read(budget));
        return !budget.exhausted() && !view.settled(problem());
    }

    /** Shares a finding. */
    public void learn(String stage, Knowledge finding) {
        view = view.merge(problem(), finding);
        board.post(index, budget.spent(), stage, finding);
    }

    /** Trims a solution's surplus, and shares it if it is then valid or a near miss. Returns it if it is valid. */
    public Solution offer(String stage, Solution solution) {
        Solution trimmed = SurplusTrimmer.trim(problem(), solution);
        budget.spend(100 + 20L * (solution.size() + problem().itemCount()));
        if (race.withoutPatternLimit().fault(trimmed).isPresent()) {
            return Solution.EMPTY;
        }
        Knowledge finding = Knowledge.NOTHING.withSolution(problem(), trimmed);
        learn(stage, finding);
        return finding.best();
    }

    /** Rounds a fractional plan with the chosen rounder, and shares the result. */
    public Solution round(FractionalPlan plan, Budget share) {
        return round(tools().rounder().get(), plan, share);
    }

    /** The same with any rounder. */
    public Solution round(Chosen<Rounder> rounder, FractionalPlan plan, Budget share) {
        LaneContext context = new LaneContext(this, rounder, share, false);
        return context.submit(rounder.call(() -> rounder.plugin().round(problem(), plan, context)));
    }

    /** Lets an improver work on the best plan, and shares the result. */
    public void improve(Chosen<Improver> improver, Budget share) {
        improve(improver, view.best(), share);
    }

    /** The same from any valid plan. */
    public Solution improve(Chosen<Improver> improver, Solution start, Budget share) {
        LaneContext context = new LaneContext(this, improver, share, true);
        return context.submit(improver.call(() -> improver.plugin().improve(problem(), start, context)));
    }
}
