package org.nanlcp.search.lns;

import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Run;
import org.nanlcp.search.shared.Repair;
import org.nanlcp.search.shared.WorkingPlan;

/** Chooses the runs to take out of a plan, and moves them to its front. */
final class Ruin extends Operator {
    private static final double RELATED_SHARE = 0.65;
    private static final double ALIKE_SHARE = 0.1;
    private static final double SHORT_SHARE = 0.25;

    private static final int SAMPLE = 48;
    private static final int MAX_SCAN = 1000;
    /** Where a roll holds many pieces, nearly all runs are related, so that choice tells less. */
    private static final double DENSE_RELATED = 0.4;

    private final int[] seen;
    private int stamp;

    /** How the next run is chosen. */
    enum Kind {
        /** It shares an item with a chosen one, which lets demand shift between them. */
        RELATED,
        /** Its length is near the first one's, so that they can swap pieces. */
        ALIKE,
        /** It is short. Short runs mop up what long ones leave, and are the likeliest to merge. */
        SHORT,
        /** It wastes much. */
        WASTEFUL,
        ANY
    }

    private static final Kind[] KINDS = Kind.values();

    Ruin(Repair repair) {
        super(repair);
        seen = new int[problem.itemCount()];
    }

    void choose(WorkingPlan plan, int count) {
        stamp++;
        Kind usual = drawKind();
        meter.add(20);
        for (int chosen = 0; chosen < count && count < plan.size(); chosen++) {
            Kind kind = random.nextInt(chosen == 0 ? 2 : 5) == 0 ? KINDS[random.nextInt(KINDS.length)] : usual;
            int left = plan.size() - chosen;
            plan.swap(chosen, kind == Kind.RELATED && chosen > 0 ? related(plan, chosen) : best(plan, chosen, kind));
            Layout layout = plan.run(chosen).layout();
            for (int k = 0; k < layout.size(); k++) {
                seen[layout.item(k)] = stamp;
            }
            meter.add(4 + (kind == Kind.RELATED ? Math.min(left, MAX_SCAN) / 2 : Math.min(left, SAMPLE)));
        }
    }

    private Kind drawKind() {
        if (random.nextDouble() < RELATED_SHARE * (data.dense ? DENSE_RELATED : 1)) {
            return Kind.RELATED;
        }
        if (random.nextDouble() < ALIKE_SHARE) {
            return Kind.ALIKE;
        }
        return random.nextDouble() < SHORT_SHARE ? Kind.SHORT : KINDS[random.nextInt(KINDS.length)];
    }

    private int related(WorkingPlan plan, int from) {
        int left = plan.size() - from;
        int offset = random.nextInt(left);
        for (int step = 0; step < Math.min(left, MAX_SCAN); step++) {
            int index = from + (offset + step < left ? offset + step : offset + step - left);
            Layout layout = plan.run(index).layout();
            for (int k = 0; k < layout.size(); k++) {
                if (seen[layout.item(k)] == stamp) {
                    return index;
                }
            }
        }
        return best(plan, from, random.nextBoolean() ? Kind.ALIKE : Kind.ANY);
    }

    /** The best of a random sample, by the kind's measure. */
    private int best(WorkingPlan plan, int from, Kind kind) {
        boolean blind = kind == Kind.ANY || kind == Kind.RELATED || (kind == Kind.ALIKE && from == 0);
        int left = plan.size() - from;
        int sample = blind ? 1 : Math.min(SAMPLE, kind == Kind.SHORT ? 2 * left : 1 + left / 2);
        int best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < sample; draw++) {
            int index = from + random.nextInt(left);
            Run run = plan.run(index);
            double measure = switch (kind) {
                case ALIKE -> (double) Math.abs(run.repeat() - plan.run(0).repeat());
                case WASTEFUL -> -loss(run);
                default -> (double) run.repeat();
            };
            if (measure < least) {
                least = measure;
                best = index;
            }
        }
        return best;
    }

    private double loss(Run run) {
        Layout layout = run.layout();
        double loss = problem.cost(layout.stock());
        for (int k = 0; k < layout.size(); k++) {
            loss -= data.price(layout.item(k))
                    * Math.min(layout.count(k), (double) problem.wanted(layout.item(k)) / (double) run.repeat());
        }
        return loss * (double) run.repeat();
    }
}
