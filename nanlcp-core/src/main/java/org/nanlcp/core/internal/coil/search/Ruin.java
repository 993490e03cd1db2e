package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;

/** A random choice of a few setups to take out of a plan, and of the lines that their rolls may then serve. */
final class Ruin {
    /** So many lines join those of the setups, if they could use more. */
    private static final int MORE_LINES = 3;

    private static final int MOST_SETUPS = 4;

    /** The chances that the next setup is a neighbour where stacks are capped, and else that it has a line in common. */
    private static final double NEIGHBOUR = 0.75;

    private static final double RELATED = 0.5;

    final List<Setup> kept = new ArrayList<>();
    final List<Setup> taken = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();

    /** For each setup that is taken, how many of the kept ones run before it. */
    final List<Integer> gaps = new ArrayList<>();

    private final Yard yard;
    private final Slitting plan;
    private final SplittableRandom random;
    private final BitSet out = new BitSet();
    private final BitSet served = new BitSet();

    Ruin(Yard yard, Slitting plan, SplittableRandom random) {
        this.yard = yard;
        this.plan = plan;
        this.random = random;
        double[] got = plan.got();
        Line target = target();
        served.set(target.index());
        int size = Math.min(plan.setups.size(), random.nextInt(plan.missing > 0 ? 0 : 1, MOST_SETUPS + 1));
        int last = -1;
        for (int tries = 0; out.cardinality() < size && tries < 4 * size; tries++) {
            last = last < 0
                    ? holder(random.nextInt(4) > 0 ? target.index() : -1, target.material())
                    : next(last, target);
            out.set(last);
        }
        for (int index = 0; index < plan.setups.size(); index++) {
            Setup setup = plan.setups.get(index);
            if (out.get(index) && !setup.locked()) {
                gaps.add(kept.size());
                taken.add(setup);
                setup.knives().forEach(knives -> served.set(knives.line()));
            } else {
                kept.add(setup);
            }
        }
        List<Line> others = yard.linesOf.get(target.material());
        for (int tries = 0, more = 0; tries < 4 * MORE_LINES && more < MORE_LINES; tries++) {
            Line line = others.get(random.nextInt(others.size()));
            if (!served.get(line.index()) && (yard.fillMatters || line.wants(got))) {
                served.set(line.index());
                more++;
            }
        }
        served.stream().forEach(line -> lines.add(yard.lines.get(line)));
    }

    /** Mostly a line that misses something, if there is one. */
    private Line target() {
        if (plan.missing > 0 && random.nextInt(4) > 0) {
            List<Line> missed = yard.lines.stream()
                    .filter(line -> line.orders().stream().anyMatch(order -> plan.got(order) < order.least))
                    .toList();
            return missed.get(random.nextInt(missed.size()));
        }
        return yard.lines.get(random.nextInt(yard.lines.size()));
    }

    /** A neighbour in the running order, a setup with a line in common, or any of the material; seldom any at all. */
    private int next(int last, Line target) {
        if (yard.capsStacks() && random.nextDouble() < NEIGHBOUR) {
            int next = random.nextBoolean() ? out.nextClearBit(last) : out.previousClearBit(last);
            return next < 0 || next >= plan.setups.size() ? last : next;
        }
        List<Setup.Knives> knives = plan.setups.get(last).knives();
        int line = random.nextDouble() < RELATED
                ? knives.get(random.nextInt(knives.size())).line()
                : -1;
        return holder(line, random.nextInt(4) == 0 ? -1 : target.material());
    }

    /** A random setup that is still in the plan: one that holds a line, or else one of a material, or else any. */
    private int holder(int line, int material) {
        int size = plan.setups.size();
        int chosen = random.nextInt(size);
        int ofMaterial = -1;
        int holders = 0;
        for (int k = 0, start = chosen; k < size; k++) {
            int index = (start + k) % size;
            Setup setup = plan.setups.get(index);
            if (out.get(index) || setup.locked()) {
                continue;
            }
            if (ofMaterial < 0 && setup.group().first().material() == material) {
                ofMaterial = index;
            }
            if (line >= 0 && setup.holds(line) && random.nextInt(++holders) == 0) {
                chosen = index;
            }
        }
        return holders == 0 && ofMaterial >= 0 ? ofMaterial : chosen;
    }
}
