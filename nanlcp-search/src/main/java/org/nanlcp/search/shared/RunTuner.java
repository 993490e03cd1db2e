package org.nanlcp.search.shared;

/** Gives drafted runs, one at a time, the length at which their stock and the missed goals cost least. That cost is convex. */
record RunTuner(ProblemData data, Drafts drafts, Meter meter, double setup) {

    /**
     * Changes the repeats, to 0 too, and keeps the wants in step.
     *
     * @param open the residual before any draft
     * @param want the pieces that each position still wants after these repeats
     */
    void tune(Residual open, long[] repeats, long[] want) {
        for (int run = repeats.length - 1; run >= 0; run--) {
            if (repeats[run] > 0) {
                long step = bestStep(open, run, repeats, want);
                repeats[run] += step;
                drafts.subtract(run, step, want);
            }
        }
    }

    private long bestStep(Residual open, int run, long[] repeats, long[] want) {
        long down = repeats[run];
        long useful = 0;
        long up = open.supplyOf(drafts.stock(run));
        for (int other = 0; other < repeats.length; other++) {
            up -= data.supplyOf(drafts.stock(other)) == data.supplyOf(drafts.stock(run)) ? repeats[other] : 0;
        }
        for (int e = drafts.start(run); e < drafts.end(run); e++) {
            int k = drafts.item(e);
            long added = open.want(k) - want[k];
            down = Math.min(down, Math.max(0, added - open.must(k)) / drafts.count(e));
            up = Math.min(up, (open.room(k) - added) / drafts.count(e));
            useful = Math.max(useful, ProblemData.ceilDiv(Math.max(0, want[k]), drafts.count(e)));
        }
        long low = Bisection.first(
                -Math.min(down, repeats[run] - data.minRun),
                Math.max(0, Math.min(up, useful)),
                step -> cost(open, run, step + 1, want) >= cost(open, run, step, want));
        boolean drop = down == repeats[run] && cost(open, run, -down, want) - setup < cost(open, run, low, want);
        return drop ? -down : low;
    }

    private double cost(Residual open, int run, long step, long[] want) {
        double cost = data.problem.cost(drafts.stock(run)) * (double) step;
        for (int e = drafts.start(run); e < drafts.end(run); e++) {
            int k = drafts.item(e);
            cost += open.shortCost(k, open.want(k) - want[k] + step * drafts.count(e));
        }
        meter.add(2);
        return cost;
    }
}
