package org.nanlcp.core.internal.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StackOrderTest {
    private static int leastPeak(StackOrder stacks, List<Integer> order, int from) {
        int least = from == order.size() ? stacks.peak(order) : Integer.MAX_VALUE;
        for (int next = from; next < order.size(); next++) {
            Collections.swap(order, from, next);
            least = Math.min(least, leastPeak(stacks, order, from + 1));
            Collections.swap(order, from, next);
        }
        return least;
    }

    @Test
    void aStackIsOpenFromItsFirstSetupToItsLast() {
        StackOrder stacks = new StackOrder(List.of(new int[] {0, 1}, new int[] {2, 3}, new int[] {0}), 2);
        assertEquals(3, stacks.peak(List.of(0, 1, 2)));
        assertEquals(2, stacks.peak(List.of(0, 2, 1)));
    }

    @Test
    void findsAnOrderExactlyWhereSomeOrderKeepsTheCap() {
        for (long seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<int[]> setups = Stream.generate(() ->
                            random.ints(random.nextInt(1, 4), 0, 8).distinct().toArray())
                    .limit(6)
                    .toList();
            List<Integer> all = IntStream.range(0, setups.size()).boxed().toList();
            int least = leastPeak(new StackOrder(setups, 0), new ArrayList<>(all), 0);
            StackOrder enough = new StackOrder(setups, least);
            List<Integer> found = enough.find().orElseThrow();
            assertThat(found).containsExactlyInAnyOrderElementsOf(all);
            assertEquals(least, enough.peak(found));
            StackOrder tooFew = new StackOrder(setups, least - 1);
            assertThat(tooFew.find()).isEmpty();
            assertThat(tooFew.isRuledOut()).isTrue();
        }
    }
}
