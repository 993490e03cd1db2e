package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.core.internal.coil.model.Conversion;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Order;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;

/**
 * Chooses the coils for some of a plan's knife settings anew, all at once, by an integer program. That can pass coils round
 * among more setups than a {@link Ruin} takes out. No stack opens that was not open before.
 */
public final class Recoiling {
    /** The program has whole numbers: an order's amount and a mean roll's cost are so many steps. */
    private static final double STEPS = 1e5;

    private static final int MOST_SETUPS = 10;

    /** So many coils from the yard may join those of the setups. */
    private static final int SPARE_COILS = 20;

    private final Yard yard;
    private final Slitting plan;
    private final MipProblem program = new MipProblem();
    private final List<Choice> choices = new ArrayList<>();
    private final Map<Integer, Double> costs = new HashMap<>();
    private final Set<Integer> open = new TreeSet<>();

    /** The variable for the bundles of a source that run in a setup, each roll with these strips. */
    private record Choice(int variable, int setup, Source source, Map<Order, Long> strips) {}

    public Recoiling(Yard yard, Slitting plan) {
        this.yard = yard;
        this.plan = plan;
    }

    /** Whether it can work on a yard. A minimum run would take a variable more for each choice. */
    public static boolean suits(Yard yard) {
        return yard.job.coils().isPresent() && yard.minRun == yard.bundle;
    }

    /** A cheaper plan, if the solver finds one. The given plan must miss nothing. */
    public Optional<Slitting> improve(
            Function<MipProblem, Optional<MipSolver.Result>> solver, SplittableRandom random) {
        Random shuffler = new Random(random.nextLong());
        int material = yard.lines.get(random.nextInt(yard.lines.size())).material();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, plan.setups.size()).boxed().toList());
        Collections.shuffle(order, shuffler);
        order.stream()
                .filter(index -> !plan.setups.get(index).locked()
                        && plan.setups.get(index).group().first().material() == material
                        && strips(plan.setups.get(index)).isPresent())
                .limit(MOST_SETUPS)
                .forEach(open::add);
        List<Setup> kept = IntStream.range(0, plan.setups.size())
                .filter(index -> !open.contains(index))
                .mapToObj(plan.setups::get)
                .toList();
        long[] left = yard.suppliesBeside(kept);
        List<Source> spare = new ArrayList<>(yard.sourcesOf.get(material));
        Collections.shuffle(spare, shuffler);
        List<Source> sources = Stream.concat(
                        open.stream()
                                .flatMap(index -> plan.setups.get(index).group().rolls.stream())
                                .map(Group.Rolls::source),
                        spare.stream()
                                .filter(source -> left[source.supply()] >= yard.bundle)
                                .limit(SPARE_COILS))
                .distinct()
                .toList();
        open.forEach(index -> addSetup(index, sources, left));
        for (Source source : sources) {
            program.addRow(
                    0,
                    terms(choice -> choice.source.index() == source.index() ? 1 : 0),
                    Math.floor((double) left[source.supply()] / (double) yard.bundle));
        }
        Slitting rest = new Slitting(yard, kept);
        double elsewhere = rest.cost;
        for (Order each : yard.orders) {
            elsewhere -= addOrder(each, rest.got(each));
        }
        program.addRow(0, costs, Math.floor(price(plan.cost - elsewhere)) - 1);
        return solver.apply(program)
                .map(MipSolver.Result::values)
                .filter(values -> !values.isEmpty())
                .map(this::toPlan)
                .filter(found -> found.isBetterThan(plan)
                        && yard.orders.stream().allMatch(each -> found.got(each) <= each.most)
                        && new Conversion(yard).isExact(found));
    }

    /** What each roll of a setup gives each order; empty if its rolls differ in that. */
    private static Optional<Map<Order, Long>> strips(Setup setup) {
        Map<Order, Long> all = new LinkedHashMap<>();
        setup.strips().forEach(each -> all.merge(each.order(), each.pieces(), Long::sum));
        boolean alike = all.values().stream().allMatch(pieces -> pieces % setup.group().count == 0);
        all.replaceAll((order, pieces) -> pieces / setup.group().count);
        return Optional.of(all).filter(any -> alike);
    }

    private void addSetup(int index, List<Source> sources, long[] left) {
        Setup setup = plan.setups.get(index);
        Map<Order, Long> strips = strips(setup).orElseThrow();
        int runs = variable(1, yard.setupCost);
        for (Source source : sources) {
            Group one = Group.of(source, yard.bundle);
            double most = strips.entrySet().stream()
                    .mapToDouble(each -> each.getKey().most / (each.getKey().of(one) * (double) each.getValue()))
                    .reduce(
                            (double) Math.min(left[source.supply()], 2 * setup.group().count) / (double) yard.bundle,
                            Math::min);
            if (most >= 1
                    && source.knives() == setup.group().first().knives()
                    && yard.allows(new Setup(one, setup.knives(), List.of(), false))) {
                int bundles = variable((long) most, one.cost);
                program.addRow(0, Map.of(runs, Math.floor(most), bundles, -1.0), Double.POSITIVE_INFINITY);
                choices.add(new Choice(bundles, index, source, strips));
            }
        }
    }

    /** Adds the rows of an order that the open setups serve, and returns what it would cost without them; else 0. */
    private double addOrder(Order order, double got) {
        double scale = STEPS / Math.max(order.ordered, order.most < Double.POSITIVE_INFINITY ? order.most : 0);
        Map<Integer, Double> amount = terms(choice -> Math.rint(
                scale * (double) (yard.bundle * choice.strips.getOrDefault(order, 0L)) * order.of(choice.source)));
        if (amount.isEmpty()) {
            return 0;
        }
        program.addRow(Math.floor(scale * (order.least - got)), amount, Math.ceil(scale * (order.most - got)));
        if (got < order.wanted && order.least < order.wanted) {
            Map<Integer, Double> withShort = new HashMap<>(amount);
            double rate = order.shortCost(order.least) / (order.wanted - order.least);
            // A shortage is counted in hundreds of steps, so that its price is more than one.
            withShort.put(variable((long) STEPS, 100 * rate / scale), 100.0);
            program.addRow(Math.floor(scale * (order.wanted - got)), withShort, Double.POSITIVE_INFINITY);
        }
        return order.shortCost(got);
    }

    private Slitting toPlan(List<Long> values) {
        List<Setup> setups = new ArrayList<>();
        for (int index = 0; index < plan.setups.size(); index++) {
            if (!open.contains(index)) {
                setups.add(plan.setups.get(index));
            }
            for (Choice choice : choices) {
                long repeat = choice.setup == index ? values.get(choice.variable) * yard.bundle : 0;
                if (repeat > 0) {
                    setups.add(new Setup(
                            Group.of(choice.source, repeat),
                            plan.setups.get(index).knives(),
                            choice.strips.entrySet().stream()
                                    .map(each ->
                                            new Setup.Strips(each.getKey(), choice.source, each.getValue() * repeat))
                                    .toList(),
                            false));
                }
            }
        }
        return Slitting.joined(yard, setups);
    }

    private int variable(long most, double cost) {
        int variable = program.addVariable(most, Math.rint(price(cost)));
        costs.put(variable, Math.rint(price(cost)));
        return variable;
    }

    private double price(double cost) {
        return STEPS * cost / yard.rollCost;
    }

    private Map<Integer, Double> terms(ToDoubleFunction<Choice> factor) {
        return choices.stream()
                .filter(choice -> factor.applyAsDouble(choice) != 0)
                .collect(Collectors.toMap(Choice::variable, factor::applyAsDouble));
    }
}
