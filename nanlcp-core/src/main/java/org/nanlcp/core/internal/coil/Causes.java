package org.nanlcp.core.internal.coil;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Measure;
import org.nanlcp.core.internal.coil.model.Order;
import org.nanlcp.core.internal.coil.model.Reach;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;
import org.nanlcp.core.internal.rule.PlainDecimals;

/** Says, in the planner's terms, why some yards have no plan. */
public record Causes(Job job) {
    private static final int MOST_NAMED = 10;

    /** A proof that there is no plan which takes no search, if there is one. */
    public Optional<Diagnostic> obvious(List<Yard> yards) {
        List<String> orders = unmet(yards);
        List<String> stocks = yards.stream()
                .flatMap(yard -> IntStream.range(0, yard.linesOf.size())
                        .boxed()
                        .flatMap(material -> shortage(yard, material).stream()))
                .toList();
        if (job.partial() || (orders.isEmpty() && stocks.isEmpty())) {
            return Optional.empty();
        }
        String causes = String.join(
                "; ", Stream.concat(orders.stream(), stocks.stream()).toList());
        String advice =
                orders.isEmpty() ? "; add stock or order less" : "; widen the tolerance or add stock that suits it";
        return Optional.of(Diagnostic.of(Code.NO_PLAN, causes, advice));
    }

    /** A sentence for each order that no stock can meet. */
    public List<String> unmet(List<Yard> yards) {
        List<Reach> all = yards.stream()
                .flatMap(yard -> yard.unmet.stream())
                .sorted(Comparator.comparingInt(Reach::item))
                .toList();
        List<String> sentences = new ArrayList<>(
                all.stream().limit(MOST_NAMED).map(this::sentence).toList());
        if (all.size() > MOST_NAMED) {
            sentences.add("nor can " + (all.size() - MOST_NAMED) + " more orders be met");
        }
        return sentences;
    }

    /** The words for what the nearest plans miss; empty if there are none. */
    public String missed(List<YardPart> parts) {
        List<String> names = parts.stream()
                .filter(part -> part.plan().isEmpty())
                .flatMap(part -> part.nearest().stream()
                        .flatMap(plan -> part.yard.orders.stream().filter(order -> plan.got(order) < order.least)))
                .map(order -> name(order.item))
                .limit(MOST_NAMED)
                .toList();
        return names.isEmpty() ? "" : "; the nearest plan falls short for " + String.join(", ", names);
    }

    /** The rules of the job that can stand in the way, as parts of a {@link Diagnostic}. */
    public List<Object> rules() {
        List<Object> rules = new ArrayList<>(
                List.of(job.coils().isPresent() ? "the tolerances and the coils on hand" : "the quantities"));
        Map<String, Boolean> set = new LinkedHashMap<>();
        set.put("maxOpenStacks", job.maxOpenStacks().isPresent());
        set.put("maxPatterns", job.maxPatterns().isPresent());
        set.put("maxPieces", job.maxPieces().isPresent());
        set.put("maxDistinct", job.maxDistinct().isPresent());
        set.put("maxWaste", job.maxWaste().isPresent());
        set.put("maxScrap", job.maxScrap().isPresent());
        set.put("minRun", job.minRun() > 1);
        set.put("runMultiple", job.runMultiple() > 1);
        set.forEach((name, isSet) -> rules.addAll(isSet ? List.of(" and ", new Mention(name)) : List.of()));
        return rules;
    }

    private String sentence(Reach reach) {
        Item item = job.items().get(reach.item());
        String name = name(reach.item());
        if (Double.isInfinite(reach.lightest())) {
            return "no stock can give " + name
                    + (job.minRun() * job.runMultiple() > 1
                            ? ": none that is wide enough has a whole run on hand"
                            : ": none that is wide enough is on hand");
        }
        double least = reach.least();
        double most = reach.most();
        if (reach.lightest() > most) {
            return "no coil can meet " + name + ": it may get at most " + amount(most, item) + ", and the "
                    + (item.weight().isPresent() ? "lightest" : "shortest") + " strip has "
                    + amount(reach.lightest(), item);
        }
        if (reach.all() < least) {
            return "the stock cannot meet " + name + ": it needs at least " + amount(least, item)
                    + ", and all stock that suits it gives " + amount(reach.all(), item);
        }
        return "no coils can meet " + name + ": no strips add up to between " + amount(least, item) + " and "
                + amount(most, item) + ", and the nearest below is " + amount(reach.below(), item);
    }

    private Optional<String> shortage(Yard yard, int material) {
        List<Line> lines = yard.linesOf.get(material);
        double needed = yard.need(lines, yard.penalty).requiredMass();
        double onHand = yard.sourcesOf.get(material).stream()
                .mapToDouble(source -> source.mass() * (double) yard.onHand(source))
                .sum();
        if (needed * (1 - Slitting.SAME) <= onHand) {
            return Optional.empty();
        }
        List<Order> orders =
                lines.stream().flatMap(line -> line.orders().stream()).toList();
        Item first = job.items().get(orders.get(0).item);
        double massOfUnit =
                orders.stream().mapToDouble(order -> order.mostMass).max().orElseThrow();
        return Optional.of(
                "the stock " + first.material().map(name -> "of " + name + " ").orElse("") + "is short"
                        + (orders.stream().allMatch(order -> order.measure == Measure.WEIGHT)
                                ? " by at least " + amount((needed - onHand) / massOfUnit, first)
                                : ""));
    }

    private String name(int index) {
        Item item = job.items().get(index);
        return item.id().orElse("item " + (index + 1)) + " ("
                + PlainDecimals.plain(item.length()).toPlainString()
                + job.unit().map(unit -> " " + unit).orElse("")
                + item.material().map(name -> " of " + name).orElse("") + ")";
    }

    private String amount(double value, Item item) {
        BigDecimal exact = BigDecimal.valueOf(value);
        String figure = PlainDecimals.plain(
                        value < 1000 ? exact.round(new MathContext(4)) : exact.setScale(0, RoundingMode.HALF_EVEN))
                .toPlainString();
        Optional<String> unit = switch (Measure.of(job, item)) {
            case WEIGHT -> job.weightUnit();
            case RUN_LENGTH -> job.runLengthUnit();
            case PIECES -> Optional.of("pieces");
        };
        return figure + unit.map(name -> " " + name).orElse("");
    }
}
