package org.nanlcp.io.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nanlcp.api.Plan;

/**
 * Patterns that run one after the other on the same knives. Only in a coil job can there be more than one.
 *
 * @param number its place in the running order, from 1
 * @param first the index of its first pattern
 * @param end the index after that of its last
 */
public record Setup(int number, int first, int end) {
    static List<Setup> of(Plan plan) {
        List<Setup> setups = new ArrayList<>();
        int count = plan.patterns().size();
        for (int first = 0, index = 1; index <= count; index++) {
            if (index == count || plan.setupOf(index) != plan.setupOf(first)) {
                setups.add(new Setup(plan.setupOf(first) + 1, first, index));
                first = index;
            }
        }
        return setups;
    }

    public List<Integer> patterns() {
        return IntStream.range(first, end).boxed().toList();
    }
}
