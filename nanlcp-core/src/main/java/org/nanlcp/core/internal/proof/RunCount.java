package org.nanlcp.core.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.spi.Layout;

/** A whole number for each run, never negative. Its sum over a plan is whole too, so it can be bounded and branched on. */
interface RunCount {
    int ANY_STOCK = -1;

    long of(Layout layout, long rolls);

    /** It is 0 for a run that holds none of these items. If there are none, it can count any run. */
    default List<Integer> items() {
        return List.of();
    }

    /** The pieces of an item in one roll. */
    static int held(Layout layout, int item) {
        for (int k = 0; k < layout.size(); k++) {
            if (layout.item(k) == item) {
                return layout.count(k);
            }
        }
        return 0;
    }

    /** A count that is 0 without one item. */
    interface OfItem extends RunCount {
        int item();

        @Override
        default List<Integer> items() {
            return List.of(item());
        }
    }

    /** An item's pieces, up to a cap. */
    record Pieces(int item, long cap) implements OfItem {
        @Override
        public long of(Layout layout, long rolls) {
            return Math.min(cap, rolls * held(layout, item));
        }
    }

    /** The share x of a demand as floor(level x) + 1, at most level + 1. Runs that meet the demand add up to that. */
    record Share(int item, long demand, int level) implements OfItem {
        @Override
        public long of(Layout layout, long rolls) {
            long pieces = rolls * held(layout, item);
            return pieces == 0 ? 0 : pieces >= demand ? level + 1 : level * pieces / demand + 1;
        }
    }

    /** The sum of some counts over a divisor, rounded up. */
    record Rounded(List<RunCount> parts, long divisor) implements RunCount {
        @Override
        public long of(Layout layout, long rolls) {
            long sum = 0;
            for (int k = 0; k < parts.size(); k++) {
                sum += parts.get(k).of(layout, rolls);
            }
            return (sum + divisor - 1) / divisor;
        }

        @Override
        public List<Integer> items() {
            List<Integer> items = new ArrayList<>();
            parts.forEach(part -> items.addAll(part.items()));
            return items;
        }
    }

    /** The runs that cut at least so many pieces of an item. */
    record Cutting(int item, long pieces) implements OfItem {
        @Override
        public long of(Layout layout, long rolls) {
            return rolls * held(layout, item) >= pieces ? 1 : 0;
        }
    }

    /** The runs that hold two items. */
    record Together(int item, int other) implements OfItem {
        @Override
        public long of(Layout layout, long rolls) {
            return held(layout, item) > 0 && held(layout, other) > 0 ? 1 : 0;
        }
    }

    /** The runs of one layout that have at least so many rolls. These counts tell any two plans apart. */
    record Same(Layout wanted, long shortest) implements RunCount {
        @Override
        public long of(Layout layout, long rolls) {
            return rolls >= shortest && wanted.equals(layout) ? 1 : 0;
        }

        @Override
        public List<Integer> items() {
            return List.of(wanted.item(0));
        }
    }

    /** The runs on a stock, or on any. */
    record Runs(int stock) implements RunCount {
        @Override
        public long of(Layout layout, long rolls) {
            return stock == ANY_STOCK || stock == layout.stock() ? 1 : 0;
        }
    }

    /** Each roll counts its stock's weight. */
    record Rolls(List<Long> weights) implements RunCount {
        @Override
        public long of(Layout layout, long rolls) {
            return rolls * weights.get(layout.stock());
        }
    }
}
