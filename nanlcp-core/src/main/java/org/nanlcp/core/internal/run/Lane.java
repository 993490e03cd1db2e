package org.nanlcp.core.internal.run;

import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Solution;
import java.util.SplittableRandom;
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

    public int index() { return index; }

    public Race race() { return race; }

    public Problem problem() { return race.problem(); }

    public Toolbox tools() { return race.tools(); }

    public Budget budget() { return budget; }

    public SplittableRandom random() { return random; }

    /** What this lane knew at its last {@link #proceed}, and has found since. */
    public Knowledge view() { return view; }

    /** Catches up with the other lanes, and says whether there is both budget and reason to go on. */
    public boolean proceed() {
        if (budget.exhausted() || view.settled(problem())) return false;
        view = view.merge(problem(), board.read(budget));
        return !budget.exhausted() && !view.settled(problem());
    }

    /** Shares a finding. */
    public void learn(String stage, Knowledge finding) {
        view = view.merge(problem(), finding);
        board.post(index, budget.spent(), stage, finding);
    }

    /** Trims a solution's surplus, and shares it if it is then valid or a near miss. */
    public void offer(String stage, Solution solution) {
        Solution trimmed = SurplusTrimmer.trim(problem(), solution);
        budget.spend(100 + 20L * (solution.size() + problem().itemCount()));
        if (race.withoutPatternLimit().fault(trimmed).isEmpty()) learn(stage, Knowledge.NOTHING.withSolution(problem(), trimmed));
    }

    /** Rounds a fractional plan with the chosen rounder, and shares the result. */
    public void round(FractionalPlan plan, Budget share) {
        Chosen<Rounder> rounder = tools().rounder().get();
        LaneContext context = new LaneContext(this, rounder, share, false);
        context.offer(rounder.call(() -> rounder.plugin().round(problem(), plan, context)));
    }

    /** Lets an improver work on the best plan, and shares the result. */
    public void improve(Chosen<Improver> improver, Budget share) {
        LaneContext context = new LaneContext(this, improver, share, true);
        context.offer(improver.call(() -> improver.plugin().improve(problem(), view.best(), context)));
    }
}
