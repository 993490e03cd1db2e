package org.nanlcp.search;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.spi.Run;

/**
 * The demand that is open after some runs are taken out of a plan, the runs drafted to fill it, and the best filling
 * so far. Items are numbered by position, heaviest first. It is reused, so that rebuilding allocates nothing.
 */
final class Gap {
    final Shop shop;
    final Scoring scoring;
    final Drafts drafts = new Drafts();
    final int[] item;
    final long[] weight;
    /** The pieces that are missing; zero or less for an item that is covered. */
    final long[] need;
    /** The pieces that may still be cut. */
    final long[] room;
    /** The shop's prices or prices by weight, whichever value this gap higher. */
    final double[] price;

    final long[] supply;
    int size;
    /** Work done since the caller last collected it. */
    long work;

    private final Drafts best = new Drafts();
    private int keptPatterns;
    private double material;
    private double limit;
    private boolean filled;

    Gap(Shop shop, Scoring scoring) {
        this.shop = shop;
        this.scoring = scoring;
        int items = shop.weight.length;
        item = new int[items];
        weight = new long[items];
        need = new long[items];
        room = new long[items];
        price = new double[items];
        supply = new long[shop.problem.supplyCount()];
    }

    /** Starts over. A filling must bring the charge for all patterns plus its own material below the limit. */
    void reset(int kept, double scoreLimit) {
        size = 0;
        drafts.size = 0;
        material = 0;
        keptPatterns = kept;
        limit = scoreLimit;
        filled = false;
    }

    /** Adds an item; they must come in order. */
    void add(int index, long needed, long allowed) {
        item[size] = index;
        weight[size] = shop.weight[index];
        need[size] = needed;
        room[size++] = allowed;
    }

    /** Call once all items are added. */
    void choosePrices() {
        double lead = 0;
        for (int k = 0; k < size; k++) {
            lead += (shop.price[item[k]] - shop.rate * (double) weight[k]) * (double) Math.max(0, need[k]);
        }
        for (int k = 0; k < size; k++) {
            price[k] = lead > 0 ? shop.price[item[k]] : shop.rate * (double) weight[k];
        }
    }

    boolean fits(int stock, int position) {
        return shop.stockMaterial[stock] == shop.itemMaterial[item[position]];
    }

    long supplyOf(int stock) {
        return supply[shop.supplyOf[stock]];
    }

    /** Counts the last drafted run as cut. */
    void apply() {
        shift(drafts.size - 1, drafts.repeat[drafts.size - 1]);
    }

    /** Takes the last drafted run back. */
    void undo() {
        shift(drafts.size - 1, -drafts.repeat[drafts.size - 1]);
        drafts.size--;
    }

    void undoTo(int depth) {
        while (drafts.size > depth) {
            undo();
        }
    }

    /** The most that the remaining material may cost, if so many more patterns are drafted. */
    double materialRoom(int morePatterns) {
        return shop.step
                * Math.floor(
                        (limit - scoring.patterns(keptPatterns + drafts.size + morePatterns) - material) / shop.step);
    }

    /** The open demand at this gap's prices. */
    double worth() {
        double worth = 0;
        for (int k = 0; k < size; k++) {
            worth += need[k] > 0 ? price[k] * (double) need[k] : 0;
        }
        return worth * (1 - 1e-12);
    }

    /** The total weight of the open demand. */
    double load() {
        double load = 0;
        for (int k = 0; k < size; k++) {
            load += need[k] > 0 ? (double) weight[k] * (double) need[k] : 0;
        }
        return load * (1 - 1e-14);
    }

    double leastMaterial() {
        return Math.max(worth(), shop.rate * load());
    }

    /** The patterns that the open lengths need at least; 0 if none is open. */
    int leastPatterns() {
        double load = 0;
        int wide = 0;
        int open = 0;
        for (int k = 0; k < size; k++) {
            if (need[k] <= 0) {
                continue;
            }
            load += (double) weight[k];
            wide += 2 * weight[k] > shop.widest ? 1 : 0;
            open++;
        }
        work += 2 + size / 2;
        return open == 0
                ? 0
                : Math.max(Math.max(wide, (open - 1) / Math.min(shop.maxDistinct, shop.maxPieces) + 1), (int)
                        Math.ceil(load / (double) shop.widest - 1e-9));
    }

    /** Keeps the drafted runs, shortened where surplus allows, if they beat the limit; the limit then drops below them. */
    boolean commit() {
        for (int run = drafts.size - 1; run >= 0; run--) {
            shorten(run);
        }
        int patterns = 0;
        for (int run = 0; run < drafts.size; run++) {
            patterns += drafts.repeat[run] > 0 ? 1 : 0;
        }
        double score = material + scoring.patterns(keptPatterns + patterns);
        for (int k = 0; k < size; k++) {
            score += need[k] > 0 ? scoring.open((double) need[k] * (double) weight[k] / (double) shop.widest) : 0;
        }
        work += 10 + size + 2L * drafts.start[drafts.size];
        if (score > limit) {
            return false;
        }
        best.size = 0;
        for (int run = 0; run < drafts.size; run++) {
            if (drafts.repeat[run] > 0) {
                best.copy(drafts, run, drafts.repeat[run]);
            }
        }
        limit = Math.nextDown(score - scoring.tie / 2);
        filled = true;
        return true;
    }

    boolean isFilled() {
        return filled;
    }

    /** The best filling. */
    List<Run> filling() {
        List<Run> runs = new ArrayList<>();
        for (int run = 0; run < best.size; run++) {
            runs.add(best.toRun(run, item));
        }
        return runs;
    }

    private void shorten(int run) {
        long spare = drafts.repeat[run];
        for (int e = drafts.start[run]; e < drafts.start[run + 1] && spare > 0; e++) {
            spare = Math.min(spare, -need[drafts.item[e]] / drafts.count[e]);
        }
        if (spare < drafts.repeat[run]) {
            spare = Math.min(spare, drafts.repeat[run] - shop.minRun);
        }
        if (spare <= 0) {
            return;
        }
        shift(run, -spare);
        drafts.repeat[run] -= spare;
    }

    private void shift(int run, long rolls) {
        for (int e = drafts.start[run]; e < drafts.start[run + 1]; e++) {
            need[drafts.item[e]] -= rolls * drafts.count[e];
            room[drafts.item[e]] -= rolls * drafts.count[e];
        }
        supply[shop.supplyOf[drafts.stock[run]]] -= rolls;
        material += shop.cost[drafts.stock[run]] * (double) rolls;
    }
}
