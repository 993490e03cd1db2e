package org.nanlcp.core.internal.coil.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * What some orders still gain from mass, if it could be shared among them at will. No plan gains more, so this bounds what
 * any rolls can do for them.
 */
public final class Need {
    /** By falling rate. */
    public final List<Stretch> stretches = new ArrayList<>();

    /** So much mass, of which each unit saves a rate; it is required if an order is below its least without it. */
    public record Stretch(double mass, double rate, boolean required) {}

    /** The penalty is that for each unit of missing width. */
    public Need(Collection<Line> lines, double[] got, double penalty) {
        for (Line line : lines) {
            for (Order order : line.orders()) {
                for (double at = got[order.index]; at < order.wanted; at = order.nextGoal(at)) {
                    stretches.add(new Stretch(
                            (order.nextGoal(at) - at) * order.leastMass,
                            order.price(at, penalty) / order.leastMass,
                            at < order.least));
                }
            }
        }
        stretches.sort((one, other) -> Double.compare(other.rate, one.rate));
    }

    /** The mass that would leave nothing to gain. */
    public double mass() {
        double mass = 0;
        for (Stretch stretch : stretches) {
            mass += stretch.mass;
        }
        return mass;
    }

    public double requiredMass() {
        return stretches.stream()
                .filter(Stretch::required)
                .mapToDouble(Stretch::mass)
                .sum();
    }

    /** What the orders cost at the least if they get so much mass more. */
    public double costWith(double mass) {
        return costWith(mass, Double.POSITIVE_INFINITY);
    }

    /** The same with what they buy, if any further mass is to be had at a rate. */
    public double costWith(double mass, double rate) {
        double left = mass * (1 + Order.ROUND_OFF);
        double cost = 0;
        for (Stretch stretch : stretches) {
            cost += Math.max(0, stretch.mass - left) * Math.min(rate, stretch.rate);
            left = Math.max(0, left - stretch.mass);
        }
        return cost;
    }

    /** What more mass than this would save; past the need, what the last of it did. */
    public double rateAt(double mass) {
        double left = mass;
        double rate = 0;
        for (int k = 0; k < stretches.size() && left >= 0; k++) {
            rate = stretches.get(k).rate;
            left -= stretches.get(k).mass;
        }
        return rate;
    }

    /** The lowest rate of what is required; 0 if nothing is. */
    public double requiredRate() {
        double rate = 0;
        for (Stretch stretch : stretches) {
            rate = stretch.required ? stretch.rate : rate;
        }
        return rate;
    }
}
