package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;

/** Takes a few setups out of a plan, chooses rolls for their place, and slits those in the best way. For one thread. */
final class RefillMove {
    /** The proposals for one ruin. Most are dropped for their cost and mass alone. */
    private static final int PROPOSALS = 30;

    private static final long FILL_WORK = 4000;
    private static final int MOST_GROUPS = 6;

    private final Yard yard;
    private final SplittableRandom random;
    private final Fill fill;

    RefillMove(Yard yard, SplittableRandom random) {
        this.yard = yard;
        this.random = random;
        fill = new Fill(yard, random);
    }

    /**
     * The first plan that it finds which is less than an allowance dearer.
     *
     * @param reward what a setup less is worth beside its cost, while the plan has too many
     */
    Optional<Slitting> from(Slitting plan, double allowance, double reward, Budget budget) {
        Ruin ruin = new Ruin(yard, plan, random);
        Fill.Task task = Fill.Task.of(yard, ruin.lines, new Slitting(yard, ruin.kept).got(), false);
        List<Group> old = ruin.taken.stream().map(Setup::group).toList();
        double allowed = yard.charge(old) + yard.cost(ruin.lines, plan) + allowance;
        Shelf shelf = new Shelf(yard, ruin.kept, random);
        Regrouping proposals = new Regrouping(yard, shelf, task, old, random);
        int most = Math.min(MOST_GROUPS, Math.max(old.size(), yard.maxSetups - ruin.kept.size()));
        Optional<Slitting> found = Optional.empty();
        for (int proposal = 0; proposal < PROPOSALS && found.isEmpty(); proposal++) {
            List<Group> groups = proposals.next();
            budget.spend(30);
            int saved = Math.max(0, Math.min(old.size() - groups.size(), plan.setups.size() - yard.maxSetups));
            double below = allowed - yard.charge(groups) + reward * saved;
            if (groups.size() <= most && task.need().costWith(Group.mass(groups)) < below && shelf.has(groups)) {
                found = refill(ruin, task, groups, below, budget);
            }
        }
        return found;
    }

    private Optional<Slitting> refill(Ruin ruin, Fill.Task task, List<Group> groups, double below, Budget budget) {
        int[] places = places(ruin, groups.size());
        Stacks stacks = null;
        if (yard.capsStacks()) {
            stacks = new Stacks(yard, ruin.kept, places);
            budget.spend(10L + ruin.kept.size() + yard.lines.size() / 4);
        }
        Budget own = Budget.ofWork(FILL_WORK);
        Optional<List<Setup>> found = fill.best(task, groups, below, stacks, own);
        budget.spend(own.spent() + (found.isPresent() ? 20L * ruin.kept.size() : 0));
        return found.map(fresh -> {
            List<Setup> all = new ArrayList<>(ruin.kept);
            for (int k = 0; k < places.length; k++) {
                all.add(places[k], fresh.get(k));
            }
            return Slitting.joined(yard, all);
        });
    }

    /** Rising places in the running order for some groups: those of the old ones, less any, or with more beside them. */
    private int[] places(Ruin ruin, int count) {
        List<Integer> gaps = new ArrayList<>(ruin.gaps);
        while (gaps.size() > count) {
            gaps.remove(random.nextInt(gaps.size()));
        }
        while (gaps.size() < count) {
            gaps.add(gaps.isEmpty() ? random.nextInt(ruin.kept.size() + 1) : gaps.get(random.nextInt(gaps.size())));
        }
        Collections.sort(gaps);
        int[] places = new int[count];
        Arrays.setAll(places, k -> gaps.get(k) + k);
        return places;
    }
}
