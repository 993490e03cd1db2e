package org.nanlcp.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/** The plan that a search changes. It may leave demand open or have too many patterns, at a charge. */
final class WorkingPlan {
    private static final int MAX_FILLERS = 12;

    private final Shop shop;
    private final Scoring scoring;
    private final Problem problem;
    private final List<Run> runs = new ArrayList<>();
    private final long[] produced;
    private final long[] taken;
    private final BitSet open = new BitSet();
    private final BitSet touched = new BitSet();
    private double material;
    private double pieces;

    WorkingPlan(Shop shop, Scoring scoring, Solution start) {
        this.shop = shop;
        this.scoring = scoring;
        problem = shop.problem;
        produced = new long[problem.itemCount()];
        taken = new long[problem.supplyCount()];
        runs.addAll(start.runs());
        open.set(0, produced.length);
        runs.forEach(run -> book(run, 1));
    }

    int size() {
        return runs.size();
    }

    Run run(int index) {
        return runs.get(index);
    }

    double material() {
        return material;
    }

    /** All pieces cut, surplus included. */
    double pieces() {
        return pieces;
    }

    boolean isCovered() {
        return open.isEmpty();
    }

    Solution toSolution() {
        return new Solution(runs);
    }

    double score() {
        double score = material + scoring.patterns(runs.size());
        for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
            score += scoring.open(
                    (double) (problem.demand(i) - produced[i]) * (double) shop.weight[i] / (double) shop.widest);
        }
        return score;
    }

    /** Loads the gap with what would be open without the first {@code count} runs. The whole must score at most the limit. */
    void openGap(int count, double limit, Gap gap, SplittableRandom random) {
        double kept = material;
        touched.clear();
        touched.or(open);
        for (int j = 0; j < count; j++) {
            Layout layout = runs.get(j).layout();
            kept -= shop.cost[layout.stock()] * (double) runs.get(j).repeat();
            for (int k = 0; k < layout.size(); k++) {
                touched.set(layout.item(k));
            }
            tally(runs.get(j), -1);
        }
        for (int filler = 0; shop.padded && filler < MAX_FILLERS; filler++) {
            touched.set(random.nextInt(produced.length));
        }
        gap.reset(runs.size() - count, limit - kept);
        for (int i = touched.nextSetBit(0); i >= 0; i = touched.nextSetBit(i + 1)) {
            long need = problem.demand(i) - produced[i];
            if (need > 0 || shop.padded) {
                gap.add(i, need, problem.most(i) - produced[i]);
            }
        }
        for (int p = 0; p < taken.length; p++) {
            gap.supply[p] = problem.supply(p) - taken[p];
        }
        gap.choosePrices();
        for (int j = 0; j < count; j++) {
            tally(runs.get(j), 1);
        }
        gap.work += 10 + 4L * gap.size + 4L * count;
    }

    void swap(int a, int b) {
        Collections.swap(runs, a, b);
    }

    /** Whether the first {@code count} runs are the given ones. */
    boolean startsWith(int count, List<Run> others) {
        return others.size() == count && runs.subList(0, count).containsAll(others);
    }

    void addPieces(int index, int item, int count) {
        Run run = runs.get(index);
        book(run, -1);
        runs.set(index, new Run(run.layout().plus(item, count), run.repeat()));
        book(runs.get(index), 1);
    }

    /** Replaces the first {@code count} runs. */
    void replace(int count, List<Run> filling) {
        for (int j = count - 1; j >= 0; j--) {
            remove(j);
        }
        filling.forEach(this::add);
        shortenRuns();
        if (!problem.has(Rule.MAX_WASTE)) {
            dropSparePieces();
        }
    }

    private void add(Run run) {
        Run whole = run;
        for (int j = runs.size() - 1; j >= 0; j--) {
            if (runs.get(j).layout().equals(run.layout())) {
                whole = new Run(run.layout(), run.repeat() + runs.get(j).repeat());
                remove(j);
            }
        }
        runs.add(whole);
        book(whole, 1);
    }

    private void remove(int index) {
        book(runs.get(index), -1);
        Collections.swap(runs, index, runs.size() - 1);
        runs.remove(runs.size() - 1);
    }

    /** New surplus can make a kept run too long. */
    private void shortenRuns() {
        for (int j = runs.size() - 1; j >= 0; j--) {
            Run run = runs.get(j);
            Layout layout = run.layout();
            long spare = run.repeat();
            for (int k = 0; k < layout.size() && spare > 0; k++) {
                long surplus = produced[layout.item(k)] - problem.demand(layout.item(k));
                spare = surplus < layout.count(k) ? 0 : Math.min(spare, surplus / layout.count(k));
            }
            if (spare < run.repeat()) {
                spare = Math.min(spare, run.repeat() - shop.minRun);
            }
            if (spare <= 0) {
                continue;
            }
            remove(j);
            if (spare < run.repeat()) {
                add(new Run(layout, run.repeat() - spare));
            }
        }
    }

    /** Pieces that nobody needs take space that others could use. */
    private void dropSparePieces() {
        for (int j = runs.size() - 1; j >= 0; j--) {
            Run run = runs.get(j);
            for (int k = run.layout().size() - 1; k >= 0 && run.layout().size() > 1; k--) {
                int item = run.layout().item(k);
                if (produced[item] - problem.demand(item) >= run.repeat()) {
                    addPieces(j, item, -1);
                    run = runs.get(j);
                }
            }
        }
    }

    private void book(Run run, int sign) {
        tally(run, sign);
        Layout layout = run.layout();
        material += sign * shop.cost[layout.stock()] * (double) run.repeat();
        for (int k = 0; k < layout.size(); k++) {
            pieces += sign * (double) run.repeat() * layout.count(k);
            int item = layout.item(k);
            if (open.get(item) != (produced[item] < problem.demand(item))) {
                open.flip(item);
            }
        }
    }

    private void tally(Run run, int sign) {
        Layout layout = run.layout();
        for (int k = 0; k < layout.size(); k++) {
            produced[layout.item(k)] += sign * run.repeat() * layout.count(k);
        }
        taken[shop.supplyOf[layout.stock()]] += sign * run.repeat();
    }
}
