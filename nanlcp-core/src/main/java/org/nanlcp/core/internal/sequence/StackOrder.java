package org.nanlcp.core.internal.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a running order in which no more than so many stacks are open. It chooses the order in which stacks close: to
 * close one, all its setups run, which opens the stacks that share a setup with it. Some such order is a best one.
 */
public final class StackOrder {
    /** The stacks that a search may look at, each counted by the words of its set. */
    private static final long MOST_WORK = 20_000_000;

    /** The search is as deep as it has stacks that are linked. */
    private static final int MOST_LINKED = 2000;

    private final List<int[]> setups;
    private final int cap;
    private final int stacks;
    private final Set<BitSet> failed = new HashSet<>();
    private final List<Integer> closing = new ArrayList<>();
    private List<BitSet> neighbours = List.of();
    private long work;

    /** Each setup is given by the numbers of its stacks, from 0. */
    public StackOrder(List<int[]> setups, int cap) {
        this.setups = setups;
        this.cap = cap;
        stacks = 1 + setups.stream().flatMapToInt(Arrays::stream).max().orElse(-1);
    }

    /** The most stacks that are open if the setups with these indices run in this order. */
    public int peak(List<Integer> order) {
        int[] left = new int[stacks];
        order.forEach(setup -> Arrays.stream(setups.get(setup)).forEach(stack -> left[stack]++));
        BitSet begun = new BitSet();
        int open = 0;
        int peak = 0;
        for (int setup : order) {
            for (int stack : setups.get(setup)) {
                open += begun.get(stack) ? 0 : 1;
                begun.set(stack);
            }
            peak = Math.max(peak, open);
            for (int stack : setups.get(setup)) {
                open -= --left[stack] == 0 ? 1 : 0;
            }
        }
        return peak;
    }

    /** The indices of the setups in an order that keeps the cap, which is the given one if that does; empty if none is found. */
    public Optional<List<Integer>> find() {
        List<Integer> given = IntStream.range(0, setups.size()).boxed().toList();
        if (cap >= stacks || peak(given) <= cap) {
            return Optional.of(given);
        }
        neighbours = Stream.generate(BitSet::new).limit(stacks).toList();
        for (int[] setup : setups) {
            if (setup.length > cap) {
                return Optional.empty();
            }
            for (int stack : setup) {
                Arrays.stream(setup).forEach(neighbours.get(stack)::set);
            }
        }
        BitSet seen = new BitSet();
        for (int[] setup : setups) {
            if (setup.length > 0 && !seen.get(setup[0])) {
                BitSet linked = linked(setup[0]);
                seen.or(linked);
                work += linked.cardinality() > MOST_LINKED ? MOST_WORK : 0;
                if (!close(linked, new BitSet())) {
                    return Optional.empty();
                }
            }
        }
        int[] turn = new int[stacks];
        IntStream.range(0, closing.size()).forEach(k -> turn[closing.get(k)] = k);
        return Optional.of(given.stream()
                .sorted(Comparator.comparingInt(setup -> Arrays.stream(setups.get(setup))
                        .map(stack -> turn[stack])
                        .min()
                        .orElse(0)))
                .toList());
    }

    /** After a search that found none: whether there is none. */
    public boolean isRuledOut() {
        return work <= MOST_WORK;
    }

    private BitSet linked(int stack) {
        BitSet all = new BitSet();
        BitSet fresh = new BitSet();
        for (fresh.set(stack); !fresh.isEmpty(); fresh.andNot(all)) {
            int next = fresh.nextSetBit(0);
            all.set(next);
            fresh.or(neighbours.get(next));
        }
        return all;
    }

    /** Closes the stacks that are left, of which some are open. One that opens no other is closed at once, at no loss. */
    private boolean close(BitSet left, BitSet open) {
        if (left.isEmpty()) {
            return true;
        }
        work += (4L + stacks / Long.SIZE) * left.cardinality();
        if (work > MOST_WORK || failed.contains(left)) {
            return false;
        }
        List<int[]> choices = new ArrayList<>();
        left.stream()
                .forEach(stack ->
                        choices.add(new int[] {stack, opened(stack, left, open).cardinality()}));
        choices.sort(Comparator.comparingInt(choice -> choice[1]));
        for (int[] choice : choices.get(0)[1] == open.cardinality() ? choices.subList(0, 1) : choices) {
            if (choice[1] > cap) {
                break;
            }
            BitSet rest = (BitSet) left.clone();
            BitSet next = opened(choice[0], left, open);
            rest.clear(choice[0]);
            next.clear(choice[0]);
            closing.add(choice[0]);
            if (close(rest, next)) {
                return true;
            }
            closing.remove(closing.size() - 1);
        }
        failed.add(left);
        return false;
    }

    private BitSet opened(int stack, BitSet left, BitSet open) {
        BitSet all = (BitSet) neighbours.get(stack).clone();
        all.and(left);
        all.or(open);
        return all;
    }
}
