package org.nanlcp.core.internal.coil.model;

import java.util.List;
import org.nanlcp.core.internal.rule.Piece;

/**
 * One width of one material: what a knife setting and a stack can tell apart.
 *
 * @param size its steps, with a kerf
 */
public record Line(int index, Piece piece, int material, long size, List<Order> orders) {

    /** Whether a plan would gain from more of it. */
    public boolean wants(double[] got) {
        for (Order order : orders) {
            if (got[order.index] < order.wanted) {
                return true;
            }
        }
        return false;
    }

    /** The sum of its orders' {@link Order#leastCost}. */
    public double leastCost(double[] got, double penalty, double rate) {
        double cost = 0;
        for (Order order : orders) {
            cost += order.leastCost(got[order.index], penalty, rate);
        }
        return cost;
    }

    /** The most mass that its orders can take. */
    public double mostMass() {
        return orders.stream().mapToDouble(order -> order.most * order.mostMass).sum();
    }
}
