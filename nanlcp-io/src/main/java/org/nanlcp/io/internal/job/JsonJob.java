package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Turning;
import org.nanlcp.api.Underrun;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Hints;

/** Reads a job's JSON. */
public final class JsonJob {
    private static final List<String> STOCK_FIELDS = List.of(
            "id",
            "length",
            "cost",
            "quantity",
            "material",
            "materials",
            "weight",
            "runLength",
            "trimStart",
            "trimEnd",
            "remnant",
            "details");
    private static final List<String> ITEM_FIELDS = List.of(
            "id",
            "length",
            "quantity",
            "weight",
            "runLength",
            "min",
            "max",
            "underrun",
            "overrun",
            "optional",
            "shortCost",
            "minAmount",
            "maxAmount",
            "shortPrice",
            "maxPieceWeight",
            "angleStart",
            "angleEnd",
            "depth",
            "turn",
            "material",
            "due",
            "rush",
            "details");

    private JsonJob() {}

    /** The job in a plan file, as it stands. */
    public static Job whole(Node root) {
        Order order = read(root.require("name").text(), root, new Hints(List.of(), Hints.Subject.ORDER));
        Job.Builder job = Job.builder()
                .name(order.name)
                .unit(order.unit)
                .allowEmpty()
                .items(order.items)
                .stocks(Objects.requireNonNullElse(order.stocks, List.of()))
                .weightUnit(order.amounts.unit(Amount.Kind.WEIGHT))
                .runLengthUnit(order.amounts.unit(Amount.Kind.RUN_LENGTH));
        order.fields.forEach((field, value) -> field.spec.set(job, value, order.notation));
        Job built = job.build();
        return order.start.isEmpty()
                ? built
                : job.start(SavedPattern.in(built, order.start)).build();
    }

    static Order read(String name, Node root, Hints hints) {
        if (root.get("planFile").isPresent()) {
            Order rest = read(name, root.require("job"), hints);
            rest.warnings.add(Diagnostic.of(
                            Code.WARNING,
                            "it is a plan file, of which only the job is read; render prints its plan, and replan plans on from it")
                    .in(name));
            return rest;
        }
        Order order = new Order(name, root.get("unit").map(Node::text).orElse(hints.get(Setting.UNIT)), new Amounts());
        order.notation = new LengthNotation(order.unit, root.isTrue("fractions"), false);
        LengthNotation notation = order.notation;
        Map<Setting, Node> fields = root.settings(
                Scope.FIELD,
                "name",
                "unit",
                "fractions",
                "weightUnit",
                "runLengthUnit",
                "stocks",
                "items",
                "start",
                "format",
                "$schema");
        root.checkFormat();
        fields.forEach((field, node) -> order.fields.put(field, node.value()));
        order.amounts.name(Amount.Kind.WEIGHT, text(root, "weightUnit"));
        order.amounts.name(Amount.Kind.RUN_LENGTH, text(root, "runLengthUnit"));
        root.get("stocks").ifPresent(stocks -> order.stocks = each(stocks, node -> stock(node, notation)));
        order.items = each(root.require("items"), node -> item(node, notation));
        root.get("start").ifPresent(start -> order.start = SavedPlans.read(start, notation));
        for (String text : root.assumptions().values()) {
            order.warnings.add(Diagnostic.of(Code.WARNING, text).in(name));
        }
        return order;
    }

    /** Reads every element, and reports all the bad ones together. */
    private static <T> List<T> each(Node list, Function<Node, T> reader) {
        List<T> read = new ArrayList<>();
        List<Diagnostic> problems = new ArrayList<>();
        for (Node node : list.list()) {
            try {
                read.add(reader.apply(node));
            } catch (InvalidInputException e) {
                problems.addAll(e.diagnostics());
            }
        }
        if (!problems.isEmpty()) {
            throw InvalidInputException.of(problems.subList(0, Math.min(problems.size(), 100)));
        }
        return read;
    }

    public static Stock stock(Node node, LengthNotation notation) {
        node.only(STOCK_FIELDS);
        // Generated clients send an empty list for one that was never set.
        Optional<List<String>> materials =
                node.get("materials").map(Node::texts).filter(names -> !names.isEmpty());
        if (materials.isPresent()) {
            requireAtMostOne(node, "material", "materials");
        }
        BigDecimal length = node.require("length").length(notation);
        Stock stock = (node.isTrue("remnant") ? Stock.remnant(length) : Stock.of(length))
                .withId(text(node, "id"))
                .withMaterial(text(node, "material"));
        stock = with(stock, materials, Stock::withMaterials);
        stock = with(stock, node.get("details").map(JsonJob::details), Stock::withDetails);
        stock = with(stock, node.get("cost").map(Node::number), Stock::withCost);
        stock = with(stock, node.get("quantity").map(Node::whole), Stock::withQuantity);
        stock = with(stock, node.get("weight").map(Node::figure), Stock::withWeight);
        stock = with(stock, node.get("runLength").map(Node::figure), Stock::withRunLength);
        stock = with(stock, node.get("trimStart").map(trim -> trim.length(notation)), Stock::withTrimStart);
        return with(stock, node.get("trimEnd").map(trim -> trim.length(notation)), Stock::withTrimEnd);
    }

    public static Item item(Node node, LengthNotation notation) {
        node.only(ITEM_FIELDS);
        requireAtMostOne(node, "quantity", "weight", "runLength");
        BigDecimal length = node.require("length").length(notation);
        Item item = node.get("weight")
                .map(weight -> Item.ofWeight(length, weight.figure()))
                .or(() -> node.get("runLength").map(run -> Item.ofRunLength(length, run.figure())))
                .orElseGet(() -> Item.of(length, node.require("quantity").whole()))
                .withId(text(node, "id"))
                .withMaterial(text(node, "material"))
                .withOptional(node.isTrue("optional"));
        item = with(item, node.get("due").map(Node::day), Item::withDue);
        item = with(item, node.get("rush").map(Node::whole), Item::withRush);
        item = with(item, node.get("max").map(Node::whole), Item::withMax);
        item = with(item, node.get("min").map(Node::whole), Item::withMin);
        item = with(item, node.get("overrun").map(value -> value.value().as(Overrun::parse)), Item::withOverrun);
        item = with(item, node.get("underrun").map(value -> value.value().as(Underrun::parse)), Item::withUnderrun);
        item = with(item, node.get("shortCost").map(Node::number), Item::withShortCost);
        item = with(item, node.get("minAmount").map(Node::figure), Item::withMinAmount);
        item = with(item, node.get("maxAmount").map(Node::figure), Item::withMaxAmount);
        item = with(item, node.get("shortPrice").map(Node::number), Item::withShortPrice);
        item = with(item, node.get("maxPieceWeight").map(Node::figure), Item::withMaxPieceWeight);
        if (node.get("angleStart").isPresent() || node.get("angleEnd").isPresent()) {
            item = item.withAngles(
                    node.get("angleStart").map(Node::figure).orElse(item.angleStart()),
                    node.get("angleEnd").map(Node::figure).orElse(item.angleEnd()));
        }
        item = with(item, node.get("depth").map(depth -> depth.length(notation)), Item::withDepth);
        item = with(item, node.get("turn").map(turn -> turn.value().oneOf(Turning.class)), Item::withTurn);
        return with(item, node.get("details").map(JsonJob::details), Item::withDetails);
    }

    public static Map<String, String> details(Node node) {
        Map<String, String> texts = new LinkedHashMap<>();
        node.fields().keySet().forEach(name -> node.get(name).ifPresent(value -> texts.put(name, value.text())));
        return texts;
    }

    private static <T, V> T with(T target, Optional<V> value, BiFunction<T, V, T> setter) {
        return value.map(present -> setter.apply(target, present)).orElse(target);
    }

    private static void requireAtMostOne(Node node, String... names) {
        List<String> given =
                Stream.of(names).filter(name -> node.get(name).isPresent()).toList();
        if (given.size() > 1) {
            throw new InvalidInputException(
                    node.place() + " has both " + String.join(" and ", given) + "; give one of them");
        }
    }

    private static @Nullable String text(Node node, String name) {
        return node.get(name).map(Node::text).orElse(null);
    }
}
