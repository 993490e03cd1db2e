package org.nanlcp.io.internal.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.number.LengthNotation;

/** Reads a job's JSON. */
final class JsonJob {
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("name", "unit", "stocks", "items", "start", "format", "$schema"),
                    JobFields.NAMES.stream())
            .toList();

    private JsonJob() {}

    /** Sets what the file says. */
    static void apply(Node root, Assembly assembly) {
        Job.Builder job = assembly.job;
        LengthNotation notation = assembly.notation;
        root.only(FIELDS).checkFormat();
        Map<String, String> values = new HashMap<>();
        JobFields.NAMES.forEach(name -> root.get(name).ifPresent(node -> values.put(name, node.text())));
        JobFields.apply(values, job, notation);
        root.get("stocks").ifPresent(stocks -> assembly.stocks = each(stocks, node -> stock(node, notation)));
        assembly.items = each(root.require("items"), node -> item(node, notation));
        root.get("start").ifPresent(start -> job.start(SavedPlans.patterns(start, notation)));
    }

    /** Reads every element, and reports all the bad ones together. */
    private static <T> List<T> each(Node list, Function<Node, T> reader) {
        List<T> read = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Node node : list.list()) {
            try {
                read.add(reader.apply(node));
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems.subList(0, Math.min(problems.size(), 100)));
        }
        return read;
    }

    private static Stock stock(Node node, LengthNotation notation) {
        node.only(List.of("id", "length", "cost", "quantity", "material", "materials"));
        if (node.get("material").isPresent() && node.get("materials").isPresent()) {
            throw new InvalidInputException(node.place() + " has both material and materials; give one of them");
        }
        Stock plain = Stock.of(node.require("length").length(notation))
                .withId(text(node, "id"))
                .withMaterials(node.get("materials")
                        .map(Node::texts)
                        .orElseGet(
                                () -> Stream.ofNullable(text(node, "material")).toList()));
        Stock priced =
                node.get("cost").map(cost -> plain.withCost(cost.number())).orElse(plain);
        return node.get("quantity")
                .map(quantity -> priced.withQuantity(quantity.whole()))
                .orElse(priced);
    }

    private static Item item(Node node, LengthNotation notation) {
        node.only(List.of("id", "length", "quantity", "max", "material"));
        Item item = Item.of(
                        node.require("length").length(notation),
                        node.require("quantity").whole())
                .withId(text(node, "id"))
                .withMaterial(text(node, "material"));
        return node.get("max").map(max -> item.withMax(max.whole())).orElse(item);
    }

    private static @Nullable String text(Node node, String name) {
        return node.get(name).map(Node::text).orElse(null);
    }
}
