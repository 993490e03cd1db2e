package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nanlcp.core.internal.coil.model.Conversion;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Order;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;

/** The last touches to a plan, which raise no cost: strips that no order needs go, and fillers take the room that is left. */
public final class Finish {
    /** Each change checks the whole plan, so the changes times the setups may come to no more. */
    private static final int MOST_WORK = 500_000;

    private final Yard yard;
    private Slitting plan;
    private int work;

    private Finish(Yard yard, Slitting plan) {
        this.yard = yard;
        this.plan = plan;
    }

    public static Slitting of(Yard yard, Slitting plan) {
        Finish finish = new Finish(yard, plan);
        yard.lines.forEach(line -> line.orders().stream()
                .filter(order -> plan.got(order) > order.ordered)
                .forEach(order -> finish.change(line, order, -1)));
        yard.lines.forEach(line -> line.orders().stream()
                .filter(order -> plan.got(order) < order.ordered)
                .forEach(order -> finish.change(line, order, 1)));
        return finish.plan;
    }

    private void change(Line line, Order order, int by) {
        for (int index = 0; index < plan.setups.size() && work < MOST_WORK; ) {
            Setup setup = plan.setups.get(index);
            double after = plan.got(order) + by * order.of(setup.group());
            boolean wanted = by > 0
                    ? setup.group().first().material() == line.material() && after <= order.ordered
                    : setup.holds(line.index()) && after >= order.ordered;
            index += wanted && !setup.locked() && replace(index, setup.plus(line, order, by)) ? 0 : 1;
        }
    }

    private boolean replace(int index, Optional<Setup> changed) {
        work++;
        if (changed.filter(setup -> setup.knives().isEmpty() || yard.allows(setup))
                .isEmpty()) {
            return false;
        }
        work += plan.setups.size();
        List<Setup> setups = new ArrayList<>(plan.setups);
        setups.set(index, changed.orElseThrow());
        Slitting next = Slitting.joined(yard, setups);
        boolean valid = !plan.isBetterThan(next)
                && Stacks.areWithinCap(yard, next.setups)
                && new Conversion(yard).isExact(next);
        plan = valid ? next : plan;
        return valid;
    }
}
