package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.view.Table.Datum;
import org.nanlcp.io.internal.words.Text;

/** A plan as one flat table, for a spreadsheet or a program. */
public final class CuttingList {
    public static final List<String> HEADINGS = List.of(
            "pattern",
            "stock",
            "stock length",
            "material",
            "repeat",
            "length",
            "count",
            "pieces",
            "order",
            "waste",
            "offcut");

    private final PlanView view;
    private final Plan plan;
    private final Job job;

    private CuttingList(PlanView view) {
        this.view = view;
        plan = view.plan;
        job = plan.job();
    }

    /**
     * A row for each cut, and one for each order that a partial plan leaves short.
     *
     * @param widened whether each detail may have a column; if not, they stand with the order
     */
    public static Table of(PlanView view, boolean widened) {
        return new CuttingList(view).table(widened);
    }

    private Table table(boolean widened) {
        List<String> names = widened ? view.orderView.detailNames : List.of();
        Map<String, BiFunction<Integer, Cut, Object>> extras = widened ? extras() : Map.of();
        List<List<Datum>> rows = new ArrayList<>();
        for (int index = 0; index < plan.patterns().size(); index++) {
            Pattern pattern = plan.patterns().get(index);
            for (Cut cut : pattern.cuts()) {
                String details = widened ? "" : view.details(index, cut);
                List<Datum> row = row(
                        index + 1,
                        StockName.orLength(plan.stockOf(pattern)),
                        length(plan.stockOf(pattern).length()),
                        pattern.material(),
                        pattern.repeat(),
                        length(cut.length()),
                        cut.count(),
                        cut.count() * pattern.repeat(),
                        details.isEmpty()
                                ? view.orders(index, cut)
                                : (view.orders(index, cut) + " [" + details + "]").strip(),
                        length(plan.waste(pattern)),
                        length(plan.offcut(pattern)));
                for (String name : names) {
                    row.add(Datum.of(
                            view.shared(index, cut, item -> item.details().getOrDefault(name, ""), ", ")));
                }
                int number = index;
                extras.values().forEach(extra -> row.add(Datum.of(extra.apply(number, cut))));
                rows.add(row);
            }
        }
        for (int index : view.orderView.uncut()) {
            Item item = job.items().get(index);
            String missing = view.orderView.lack(index) + " missing"
                    + item.id().map(id -> " of " + id).orElse("");
            // The pieces stay blank, so that their column still adds up to what is cut.
            List<Datum> row =
                    row("not cut", "", "", item.material(), "", length(item.length()), "", "", missing, "", "");
            names.forEach(name -> row.add(Datum.of(item.details().get(name))));
            extras.keySet().forEach(name -> row.add(Datum.of(null)));
            rows.add(row);
        }
        List<String> headings = new ArrayList<>(HEADINGS);
        names.forEach(name -> headings.add(Text.printable(name)));
        headings.addAll(extras.keySet());
        return new Table("Cutting list", headings, rows);
    }

    /** The columns that only some plans need. They come last, so that the others keep their places. */
    private Map<String, BiFunction<Integer, Cut, Object>> extras() {
        Map<String, BiFunction<Integer, Cut, Object>> extras = new LinkedHashMap<>();
        boolean dated = job.items().stream().anyMatch(item -> item.due().isPresent());
        if (dated
                || view.ofCoils
                || view.filing().filter(own -> own.id().version() > 1).isPresent()) {
            extras.put("bars", (pattern, cut) -> plan.bars(pattern));
        }
        if (dated) {
            extras.put(
                    "complete at bar",
                    (pattern, cut) -> view.deliveries(pattern, cut).stream()
                            .map(to -> Long.toString(plan.completeAt(to.item()).orElse(0)))
                            .collect(Collectors.joining(", ")));
        }
        if (view.ofCoils) {
            extras.put("setup", (pattern, cut) -> plan.setupOf(pattern) + 1);
        }
        boolean crossCut =
                job.items().stream().anyMatch(item -> item.maxPieceWeight().isPresent());
        if (crossCut) {
            extras.put("parts", (pattern, cut) -> plan.parts(pattern));
        }
        for (Scale scale : view.scales) {
            if ((view.ofCoils || crossCut)
                    && job.stocks().stream().anyMatch(stock -> scale.of(stock).isPresent())) {
                addAmounts(extras, scale, crossCut);
            }
        }
        for (String name : view.ofCoils ? StockView.detailNames(job.stocks()) : List.<String>of()) {
            extras.put(
                    "coil " + Text.printable(name),
                    (pattern, cut) -> view.coils.stock(pattern).details().getOrDefault(name, ""));
        }
        return extras;
    }

    /** Each is for one strip, part or coil. */
    private void addAmounts(Map<String, BiFunction<Integer, Cut, Object>> extras, Scale scale, boolean crossCut) {
        BiFunction<Integer, BigDecimal, Optional<BigDecimal>> strip =
                (pattern, width) -> scale.ofStrip(view.coils.stock(pattern), width);
        extras.put(
                scale.heading("strip"),
                (pattern, cut) -> strip.apply(pattern, cut.length()).map(scale::figure));
        if (crossCut) {
            extras.put(
                    scale.heading("part"),
                    (pattern, cut) -> strip.apply(pattern, cut.length())
                            .map(whole -> scale.figure(Scale.share(whole, plan.parts(pattern)))));
        }
        if (view.ofCoils && scale.isWeight) {
            extras.put(
                    scale.heading("coil"),
                    (pattern, cut) -> scale.of(view.coils.stock(pattern)).map(scale::figure));
            extras.put(
                    scale.heading("scrap"),
                    (pattern, cut) -> view.coils.scrapWeight(pattern).map(scale::figure));
            extras.put(
                    scale.heading("offcut"),
                    (pattern, cut) -> strip.apply(
                                    pattern, plan.offcut(plan.patterns().get(pattern)))
                            .map(scale::figure));
        }
    }

    private static List<Datum> row(@Nullable Object... values) {
        return Stream.of(values).map(Datum::of).collect(Collectors.toCollection(ArrayList::new));
    }

    private Datum length(BigDecimal length) {
        return new Datum(view.notation.format(length), length);
    }
}
