package org.nanlcp.core.internal.coil.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;

/** Brings a plan within the cap on stacks by taking whole lines out of it, so that they can be planned anew. */
public final class Thinning {
    private Thinning() {}

    /** The plan's order stays. Lines that are open longest go first, and so does every setup that they leave too empty. */
    public static Slitting withinCap(Yard yard, Slitting plan) {
        int[] first = new int[yard.lines.size()];
        int[] last = new int[first.length];
        Arrays.fill(first, -1);
        List<int[]> held = plan.lines();
        for (int place = 0; place < held.size(); place++) {
            for (int line : held.get(place)) {
                first[line] = first[line] < 0 ? place : first[line];
                last[line] = place;
            }
        }
        Stacks stacks =
                new Stacks(yard, List.of(), IntStream.range(0, held.size()).toArray());
        BitSet stays = new BitSet();
        IntStream.range(0, first.length)
                .filter(line -> first[line] >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(line -> last[line] - first[line]))
                .forEach(line -> {
                    if (stacks.allows(line, first[line], last[line])) {
                        stacks.change(line, first[line], last[line], 1);
                        stays.set(line);
                    }
                });
        int[] lineOf = new int[yard.orders.size()];
        yard.lines.forEach(line -> line.orders().forEach(order -> lineOf[order.index] = line.index()));
        return Slitting.joined(
                yard,
                plan.setups.stream()
                        .map(setup -> new Setup(
                                setup.group(),
                                setup.knives().stream()
                                        .filter(knives -> stays.get(knives.line()))
                                        .toList(),
                                setup.strips().stream()
                                        .filter(strips -> stays.get(lineOf[strips.order().index]))
                                        .toList(),
                                false))
                        .filter(yard::allows)
                        .toList());
    }
}
