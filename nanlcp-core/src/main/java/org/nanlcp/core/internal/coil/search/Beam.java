package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;

/**
 * Plans a {@link Stretch} anew by a beam search along the running order. Each step runs a layout until it finishes a line,
 * which frees that stack for another. It finds run lengths that finish several lines at once, which a choice of rolls seldom
 * does by chance, and so is for stock of which there is plenty.
 *
 * <p>Paths that have finished as many lines compete. A path counts what it has spent, and what its lines still need at
 * about the price of their mass.
 */
final class Beam {
    /** What is left is taken to be wasted by up to this share, so that no path wins by putting its large orders off. */
    private static final double MOST_WASTE = 30 / 1000.0;

    /** A last setup for all that is left is tried with so many run lengths. */
    private static final int LAST_RUNS = 4;

    /** So many of its steps make a unit of work. */
    private static final int STEPS_PER_UNIT = 10;

    private final Yard yard;
    private final Stretch stretch;
    private final Layouts layouts;
    private final int width;
    private final double setupCost;

    /** For each line, the least that a unit of it can cost, and what it is expected to. */
    private final double[] least;

    private final double[] expected;
    private final long[] salts;

    /** Two for each count of finished lines: the second is for steps that finished none. The worst of each is first. */
    private final List<PriorityQueue<Step>> levels;

    private final double[] worst;
    private double limit;
    private @Nullable Step best;
    private long work;

    /** A path's last step. Its score is its cost and what the rest is expected to cost. */
    private record Step(@Nullable Path from, Layouts.@Nullable Layout layout, long repeat, double score) {}

    /** A path with what it leaves: its lines' needs, the rolls, and the sets of lines that are open and unfinished. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Path(
            Step step, double cost, double floor, double[] needs, long[] rolls, long open, long unfinished) {}

    Beam(Yard yard, Stretch stretch, int width, SplittableRandom random) {
        this.yard = yard;
        this.stretch = stretch;
        this.width = width;
        layouts = new Layouts(yard, stretch);
        setupCost = yard.setupCharge;
        double rate = stretch.sources.stream().mapToDouble(Source::rate).min().orElseThrow();
        double usual = stretch.sources.stream()
                .mapToDouble(Source::rate)
                .filter(each -> each > 0)
                .min()
                .orElse(0);
        double waste = MOST_WASTE * random.nextDouble();
        least = stretch.lines.stream()
                .mapToDouble(line -> rate * line.orders().get(0).leastMass)
                .toArray();
        expected = stretch.lines.stream()
                .mapToDouble(line -> usual * line.orders().get(0).leastMass * (1 + waste * random.nextDouble(0.5, 1.5)))
                .toArray();
        salts = random.longs(least.length).toArray();
        levels = Stream.generate(() -> new PriorityQueue<>(Comparator.comparingDouble((Step step) -> -step.score)))
                .limit(2L * least.length)
                .toList();
        worst = new double[levels.size()];
        Arrays.fill(worst, Double.POSITIVE_INFINITY);
    }

    /** The cheapest setups that were found to meet the stretch's needs, if they cost less than a limit. */
    Optional<List<Setup>> search(double below, SplittableRandom random, Budget budget) {
        limit = below;
        Layouts.Layout[] all = layouts.list(random, budget);
        long[] sets = Arrays.stream(all).mapToLong(Layouts.Layout::set).toArray();
        Path start = path(new Step(null, null, 0, 0), 0, stretch.needs, stretch.rolls, stretch.openBefore);
        if (start.unfinished == 0) {
            return Optional.of(List.of());
        }
        expand(start, all, sets, true);
        for (int level = 0; level < levels.size() && !budget.interrupted(); level++) {
            Set<Long> seen = new HashSet<>();
            for (Step step : levels.get(level).stream()
                    .sorted(Comparator.comparingDouble(Step::score))
                    .toList()) {
                Path path = follow(step);
                if (path.floor < limit && seen.add(hash(path))) {
                    expand(path, all, sets, level % 2 == 0);
                }
            }
        }
        budget.spend(work / STEPS_PER_UNIT);
        return Optional.ofNullable(best).map(this::setups);
    }

    private void expand(Path path, Layouts.Layout[] all, long[] sets, boolean mayPause) {
        int finished = least.length - Long.bitCount(path.unfinished);
        double score = path.cost;
        for (int line = 0; line < least.length; line++) {
            score += expected[line] * Math.max(0, path.needs[line]);
        }
        // A finished line whose stack is still open may fill a roll.
        long barred = ~(path.unfinished | path.open);
        for (int k = 0; k < sets.length; k++) {
            if ((sets[k] & barred) == 0 && Long.bitCount(sets[k] | path.open) <= stretch.cap) {
                run(path, score, finished, all[k], mayPause);
            }
        }
        work += sets.length / 2 + 200L;
        if (Long.bitCount(path.unfinished | path.open) <= stretch.cap
                && Long.bitCount(path.unfinished) <= yard.maxLines) {
            runLast(path, score, finished);
        }
    }

    /** Offers each run of a layout that finishes a line; or if none can, its longest. */
    private void run(Path path, double score, int finished, Layouts.Layout layout, boolean mayPause) {
        int[] lines = layout.lines();
        double most = (double) path.rolls[layout.source()];
        for (int k = 0; k < lines.length; k++) {
            most = Math.min(most, (path.needs[lines[k]] + stretch.spare[lines[k]]) / layout.yields()[k]);
        }
        work += 8L * lines.length;
        boolean finishes = false;
        for (int k = 0; k < lines.length && most >= (double) yard.minRun; k++) {
            double repeat = Math.max(
                    (double) yard.minRun,
                    Math.ceil(path.needs[lines[k]] / (layout.yields()[k] * (double) yard.bundle))
                            * (double) yard.bundle);
            if (path.needs[lines[k]] > 0 && repeat <= most) {
                finishes = true;
                offer(path, score, finished, layout, repeat);
            }
        }
        if (!finishes && mayPause && most >= (double) yard.minRun && (layout.set() & path.unfinished) != 0) {
            offer(path, score, finished, layout, Math.floor(most / (double) yard.bundle) * (double) yard.bundle);
        }
    }

    /** A last setup may be too empty for the list. */
    private void runLast(Path path, double score, int finished) {
        int[] lines = BitSet.valueOf(new long[] {path.unfinished}).stream().toArray();
        for (int index = 0; index < stretch.sources.size(); index++) {
            Source source = stretch.sources.get(index);
            double[] strips = Arrays.stream(lines)
                    .mapToDouble(line -> path.needs[line]
                            / stretch.lines.get(line).orders().get(0).of(source))
                    .toArray();
            double rolls = IntStream.range(0, lines.length)
                            .mapToDouble(k -> strips[k]
                                    * (double) stretch.lines.get(lines[k]).size())
                            .sum()
                    / (double) source.room().capacity();
            for (int more = 0; more < LAST_RUNS; more++) {
                double repeat = Math.ceil(rolls) + more;
                Layouts.Layout layout = layouts.of(
                        index,
                        lines,
                        Arrays.stream(strips)
                                .mapToInt(count -> (int) Math.ceil(count / repeat))
                                .toArray());
                if (layout != null) {
                    run(path, score, finished, layout, false);
                }
            }
            work += 300;
        }
    }

    private void offer(Path path, double before, int finishedBefore, Layouts.Layout layout, double repeat) {
        double cost = setupCost + repeat * stretch.sources.get(layout.source()).cost();
        double score = before + cost;
        double floor = path.floor + cost;
        int finished = finishedBefore;
        for (int k = 0; k < layout.lines().length; k++) {
            int line = layout.lines()[k];
            double useful = Math.max(0, Math.min(path.needs[line], repeat * layout.yields()[k]));
            score -= expected[line] * useful;
            floor -= least[line] * useful;
            finished += path.needs[line] > 0 && useful == path.needs[line] ? 1 : 0;
        }
        work += 4L * layout.lines().length;
        int level = 2 * finished + (finished == finishedBefore ? 1 : 0);
        if (finished == least.length) {
            if (path.cost + cost < limit) {
                limit = path.cost + cost;
                best = new Step(path, layout, (long) repeat, limit);
            }
        } else if (score < worst[level]
                && floor
                                + setupCost
                                        * Math.ceil((least.length - finished)
                                                / (double) Math.min(stretch.cap, yard.maxLines))
                        < limit) {
            PriorityQueue<Step> queue = levels.get(level);
            queue.add(new Step(path, layout, (long) repeat, score));
            work += 40;
            if (queue.size() > width) {
                queue.remove();
                worst[level] = queue.element().score;
            }
        }
    }

    private Path follow(Step step) {
        Path from = Objects.requireNonNull(step.from);
        Layouts.Layout layout = Objects.requireNonNull(step.layout);
        double[] needs = from.needs.clone();
        for (int k = 0; k < layout.lines().length; k++) {
            needs[layout.lines()[k]] -= (double) step.repeat * layout.yields()[k];
        }
        long[] rolls = from.rolls.clone();
        rolls[layout.source()] -= step.repeat;
        return path(
                step,
                from.cost
                        + setupCost
                        + (double) step.repeat
                                * stretch.sources.get(layout.source()).cost(),
                needs,
                rolls,
                from.open | layout.set());
    }

    private Path path(Step step, double cost, double[] needs, long[] rolls, long begun) {
        long unfinished = 0;
        double floor = cost;
        for (int line = 0; line < needs.length; line++) {
            unfinished |= needs[line] > 0 ? 1L << line : 0;
            floor += least[line] * Math.max(0, needs[line]);
        }
        return new Path(step, cost, floor, needs, rolls, begun & (unfinished | stretch.openAfter), unfinished);
    }

    private long hash(Path path) {
        long hash = path.open;
        for (int line = 0; line < salts.length; line++) {
            hash += salts[line] * Double.hashCode(Math.max(0, path.needs[line]));
        }
        return hash;
    }

    private List<Setup> setups(Step last) {
        List<Setup> setups = new ArrayList<>();
        for (Step step = last; step.from != null; step = step.from.step) {
            Layouts.Layout layout = Objects.requireNonNull(step.layout);
            Source source = stretch.sources.get(layout.source());
            List<Setup.Knives> knives = new ArrayList<>();
            List<Setup.Strips> strips = new ArrayList<>();
            for (int k = 0; k < layout.lines().length; k++) {
                Line line = stretch.lines.get(layout.lines()[k]);
                knives.add(new Setup.Knives(line.index(), layout.counts()[k]));
                strips.add(new Setup.Strips(line.orders().get(0), source, layout.counts()[k] * step.repeat));
            }
            setups.add(0, new Setup(Group.of(source, step.repeat), knives, strips, false));
        }
        return setups;
    }
}
