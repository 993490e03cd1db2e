package org.nanlcp.search.lns;

import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.Repair;
import org.nanlcp.search.shared.Residual;
import org.nanlcp.search.shared.RunFitter;
import org.nanlcp.search.shared.WorkingPlan;

/** Fills a residual by changing the removed runs' lengths a little, perhaps merging two, and fitting all items anew. */
final class RefitRebuilder extends Operator implements Rebuilder {
    private static final int RUIN_SIZES = 3;
    private static final int ATTEMPTS = 10;
    private static final int NODES = 1000;
    /** One attempt in so many drops a run, splits one, changes one's stock, or lets goals go by a roll. */
    private static final int DROP_ODDS = 3;

    private static final int SPLIT_ODDS = 8;
    private static final int RESTOCK_ODDS = 4;
    private static final int SHORTEN_ODDS = 4;
    /** A small move takes up to this share of a run, and mostly far less. */
    private static final double MOVE_SHARE = 0.3;

    private final long[] repeat = new long[RunFitter.MAX_SLOTS];
    private final int[] stock = new int[RunFitter.MAX_SLOTS];
    private int size;

    RefitRebuilder(Repair repair) {
        super(repair);
    }

    @Override
    public int ruinSize(int patterns) {
        return 3 + random.nextInt(RUIN_SIZES);
    }

    @Override
    public void rebuild(WorkingPlan plan, int removed) {
        Residual rest = repair.rest();
        int least = repair.leastPatterns();
        double leastMaterial = rest.leastMaterial();
        for (int attempt = 0; attempt < ATTEMPTS && least > 0 && removed > 0 && !repair.isFilled(); attempt++) {
            size = removed;
            for (int j = 0; j < size; j++) {
                repeat[j] = plan.run(j).repeat();
                stock[j] = plan.run(j).layout().stock();
            }
            if (size > least && random.nextInt(DROP_ODDS) == 0) {
                dropOne();
            } else if (random.nextInt(SPLIT_ODDS) == 0) {
                splitOne();
            }
            if (problem.stockCount() > 1 && random.nextInt(RESTOCK_ODDS) == 0) {
                stock[random.nextInt(size)] = random.nextInt(problem.stockCount());
            }
            for (int moves = 1 + random.nextInt(2); moves > 0; moves--) {
                moveRolls();
            }
            if (repair.materialRoom(size) >= leastMaterial && meetBudget()) {
                repair.close(NODES);
            }
            meter.add(20);
        }
    }

    private void dropOne() {
        int gone = random.nextInt(size--);
        long rolls = repeat[gone];
        repeat[gone] = repeat[size];
        stock[gone] = stock[size];
        long part = random.nextBoolean() ? rolls : random.nextLong(rolls + 1);
        repeat[random.nextInt(size)] += part;
        repeat[random.nextInt(size)] += rolls - part;
    }

    private void splitOne() {
        int from = random.nextInt(size);
        repeat[size] = random.nextLong(repeat[from]);
        stock[size] = stock[from];
        repeat[from] -= repeat[size++];
    }

    /** Moves rolls between two runs: a few, or so many that one run finishes an item. */
    private void moveRolls() {
        Residual rest = repair.rest();
        int to = random.nextInt(size);
        int position = random.nextInt(rest.size());
        long rolls = random.nextBoolean() || rest.need(position) <= 0
                ? 1 + (long) ((double) repeat[to] * MOVE_SHARE * Math.pow(random.nextDouble(), 2))
                : ProblemData.ceilDiv(rest.need(position), 1 + random.nextInt(3)) - repeat[to];
        int from = random.nextInt(size);
        if (repeat[from] - rolls >= data.minRun) {
            repeat[to] += rolls;
            repeat[from] -= rolls;
        }
    }

    /** Lets one run take up the difference to what the score allows, and hands the runs to the fitter. */
    private boolean meetBudget() {
        Residual rest = repair.rest();
        double spare = repair.materialRoom(size);
        for (int j = 0; j < size; j++) {
            spare -= problem.cost(stock[j]) * (double) repeat[j];
        }
        int absorber = random.nextInt(size);
        if (problem.cost(stock[absorber]) > 0) {
            long rolls =
                    (long) Math.min(Math.floor(spare / problem.cost(stock[absorber])), (double) repeat[absorber] + 2);
            repeat[absorber] += rolls > 0 && !data.loose ? random.nextLong(rolls + 1) * random.nextInt(2) : rolls;
        }
        if (data.soft && random.nextInt(SHORTEN_ODDS) == 0) {
            repeat[absorber]--;
        }
        repair.fitter.clear();
        for (int j = 0; j < size; j++) {
            long drawn = 0;
            for (int other = 0; other < size; other++) {
                drawn += data.supplyOf(stock[other]) == data.supplyOf(stock[j]) ? repeat[other] : 0;
            }
            if (repeat[j] < data.minRun || drawn > rest.supplyOf(stock[j])) {
                return false;
            }
            repair.fitter.addSlot(stock[j], repeat[j]);
        }
        return true;
    }
}
