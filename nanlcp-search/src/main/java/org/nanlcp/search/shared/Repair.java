package org.nanlcp.search.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.nanlcp.api.spi.Run;

/**
 * One attempt to fill a {@link Residual} more cheaply than a limit: the runs drafted so far, what they leave, and the
 * best complete filling. A search reuses it for all its steps.
 */
public final class Repair {
    public final ProblemData data;
    public final Scoring scoring;
    public final SplittableRandom random;
    public final Meter meter = new Meter();
    /** Takes the run lengths for {@link #close}. */
    public final RunFitter fitter;
    /** The runs drafted so far. Whoever pushes one calls {@link #apply}. */
    public final Drafts drafts = new Drafts();

    private final Drafts best = new Drafts();
    private final RunTuner tuner;

    /** What is left before the first draft, and after each. */
    private final List<Residual> rests = new ArrayList<>();

    private int keptPatterns;
    private double material;
    private double limit;
    private boolean filled;

    public Repair(ProblemData data, SplittableRandom random) {
        this.data = data;
        this.random = random;
        fitter = new RunFitter(data, meter);
        scoring = Scoring.of(data);
        tuner = new RunTuner(data, drafts, meter, scoring.setup());
        start(data.whole, 0, Double.MAX_VALUE);
    }

    /** Starts over. A filling must bring the charge for all patterns plus its own material down to the limit. */
    public void start(Residual rest, int kept, double scoreLimit) {
        rests.clear();
        rests.add(rest);
        drafts.truncate(0);
        material = 0;
        keptPatterns = kept;
        limit = scoreLimit;
        filled = false;
    }

    /** What the drafted runs leave. */
    public Residual rest() {
        return rests.get(rests.size() - 1);
    }

    /** Counts pieces that a kept run will cut. No run may be drafted yet. */
    public void cutElsewhere(int position, long pieces) {
        rests.set(0, rests.get(0).less(position, pieces));
    }

    /** Counts the last drafted run as cut. */
    public void apply() {
        int run = drafts.size() - 1;
        rests.add(rest().after(drafts, run));
        material += materialOf(run, drafts.repeat(run));
    }

    /** Takes the last drafted run back. */
    public void undo() {
        int run = drafts.size() - 1;
        rests.remove(run + 1);
        material -= materialOf(run, drafts.repeat(run));
        drafts.truncate(run);
    }

    /** The most that the remaining material and missed goals may cost, if so many more patterns are drafted. */
    public double materialRoom(int morePatterns) {
        double money = limit - scoring.patterns(keptPatterns + drafts.size() + morePatterns) - material;
        return data.step * Math.floor(money / data.step);
    }

    /** The patterns that must still be drafted; 0 if nothing is open. */
    public int leastPatterns() {
        meter.add(2 + rest().size() / 2);
        return rest().leastPatterns();
    }

    /** Has the fitter fill the rest with its run lengths, and commits the result. It leaves the drafts as they were. */
    public boolean close(int nodeLimit) {
        if (fitter.fit(rest(), materialRoom(fitter.slots()), nodeLimit) != RunFitter.Outcome.FOUND) {
            return false;
        }
        int depth = drafts.size();
        fitter.draftInto(drafts);
        boolean kept = commit();
        drafts.truncate(depth);
        return kept;
    }

    /** Keeps the drafted runs, shortened where surplus allows, if they meet the limit; the limit then drops below them. */
    public boolean commit() {
        Residual open = rests.get(0);
        long[] need = new long[open.size()];
        Arrays.setAll(need, open::want);
        long[] repeats = shortenedRepeats(need);
        if (data.soft) {
            tuner.tune(open, repeats, need);
        }
        int patterns = 0;
        double score = 0;
        for (int run = 0; run < repeats.length; run++) {
            patterns += repeats[run] > 0 ? 1 : 0;
            score += materialOf(run, repeats[run]);
        }
        score += scoring.patterns(keptPatterns + patterns);
        for (int k = 0; k < need.length; k++) {
            if (need[k] > 0) {
                long added = open.want(k) - need[k];
                long unmet = open.must(k) - added;
                score += open.shortCost(k, added);
                score += unmet > 0 ? scoring.open((double) unmet * (double) open.weight(k) / (double) data.widest) : 0;
            }
        }
        meter.add(10 + need.length + 2L * drafts.entries());
        if (score > limit) {
            return false;
        }
        best.truncate(0);
        for (int run = 0; run < repeats.length; run++) {
            if (repeats[run] > 0) {
                best.copy(drafts, run, repeats[run]);
            }
        }
        limit = Math.nextDown(score - scoring.tie() / 2);
        filled = true;
        return true;
    }

    public boolean isFilled() {
        return filled;
    }

    /** The best filling. */
    public List<Run> filling() {
        return best.toRuns(rest());
    }

    /** The shortest length of each draft, the last one first. It takes what they then cut off the needs. */
    private long[] shortenedRepeats(long[] need) {
        long[] repeats = new long[drafts.size()];
        for (int run = 0; run < repeats.length; run++) {
            drafts.subtract(run, drafts.repeat(run), need);
        }
        for (int run = repeats.length - 1; run >= 0; run--) {
            long spare = drafts.repeat(run);
            for (int e = drafts.start(run); e < drafts.end(run) && spare > 0; e++) {
                spare = Math.min(spare, -need[drafts.item(e)] / drafts.count(e));
            }
            repeats[run] = data.problem.shortestRun(drafts.repeat(run), spare);
            drafts.subtract(run, repeats[run] - drafts.repeat(run), need);
        }
        return repeats;
    }

    private double materialOf(int run, long rolls) {
        return data.problem.cost(drafts.stock(run)) * (double) rolls;
    }
}
