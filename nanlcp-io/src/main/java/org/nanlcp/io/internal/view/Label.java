package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.api.internal.Lot;
import org.nanlcp.io.internal.history.CutBars;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.words.Text;

/**
 * What goes on one label. Nothing on it depends on the plan's other bars, so it stays right in a re-plan.
 *
 * @param place the bar, and the piece's position on it
 * @param code the text of its code to scan
 */
public record Label(
        String part, String length, String material, List<String> details, String place, String code, boolean offcut) {
    /** A code of more characters has squares too small for a label. */
    public static final int NAME_CHARS = 24;

    /** How many some bars need. */
    public static double count(Plan plan, List<Lot> lots) {
        return lots.stream()
                .mapToDouble(lot -> (double) lot.count()
                        * (double) (lot.pattern().pieces()
                                + plan.offcut(lot.pattern()).signum()))
                .sum();
    }

    /** One for each piece and offcut of some bars, as they come off the machine. The bars of a bundle are cut together. */
    public static List<Label> of(PlanView view, Bars wanted) {
        Plan plan = view.plan;
        Job job = plan.job();
        Map<String, String> names = ShortNames.of(
                IntStream.range(0, job.items().size())
                        .mapToObj(item -> CutBars.partName(job, item))
                        .toList(),
                NAME_CHARS);
        List<Label> labels = new ArrayList<>();
        long[] given = new long[job.items().size()];
        for (Lot lot : Lot.of(plan)) {
            if (lot.bars().within(wanted).isEmpty()) {
                lot.shares().forEach(share -> given[share.item()] += share.pieces() * lot.bundles());
                continue;
            }
            Stock offcut = CutBars.of(plan, lot).offcut();
            for (long first = lot.first(); first <= lot.range().last(); first += lot.bundle()) {
                long piece = 0;
                for (Lot.Share share : lot.shares()) {
                    for (long end = piece + share.pieces(); piece < end; piece++) {
                        long bar = first + piece % lot.bundle();
                        boolean extra = ++given[share.item()]
                                > job.items().get(share.item()).quantity();
                        if (wanted.contains(bar)) {
                            labels.add(piece(view, share.item(), extra, bar, piece / lot.bundle() + 1, names));
                        }
                    }
                }
                for (long bar = first; offcut != null && bar < first + lot.bundle(); bar++) {
                    if (wanted.contains(bar)) {
                        labels.add(offcut(view, offcut, first, bar));
                    }
                }
            }
        }
        return labels;
    }

    /** Its details follow its own weight or run length. */
    private static Label piece(
            PlanView view, int order, boolean extra, long bar, long position, Map<String, String> names) {
        Item item = view.plan.job().items().get(order);
        String name = CutBars.partName(view.plan.job(), order);
        String mark = extra ? " (extra)" : "";
        String code = code(view, bar + "|" + position, names.getOrDefault(name, name) + mark, item.length());
        return new Label(
                Text.printable(name + mark),
                view.notation.withUnit(item.length()),
                Text.printable(item.material().orElse("")),
                Stream.concat(view.orderView.ofOnePiece(order).stream(), lines(item.details()))
                        .toList(),
                "Bar " + bar + " · piece " + position,
                code,
                false);
    }

    private static Label offcut(PlanView view, Stock offcut, long firstOfBundle, long bar) {
        String material = Text.printable(offcut.material().orElse(""));
        String id = view.filing()
                .map(filing -> " " + filing.id().offcut(firstOfBundle))
                .orElse("");
        return new Label(
                "Offcut" + id,
                view.notation.withUnit(offcut.length()),
                material,
                lines(offcut.details()).toList(),
                "Bar " + bar,
                code(view, bar + "|offcut", material, offcut.length()),
                true);
    }

    private static Stream<String> lines(Map<String, String> details) {
        return details.entrySet().stream().map(detail -> Text.printable(detail.getKey() + ": " + detail.getValue()));
    }

    private static String code(PlanView view, String position, String name, BigDecimal length) {
        return String.join(
                "|",
                inCode(view.plan.job().name()),
                position,
                inCode(name),
                Decimals.plain(length).toPlainString());
    }

    /** A name as a code has it. */
    public static String inCode(String name) {
        return ShortNames.start(Text.printable(name).replace('|', '/'), NAME_CHARS);
    }
}
