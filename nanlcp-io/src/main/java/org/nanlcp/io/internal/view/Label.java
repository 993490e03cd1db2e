package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Item;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.words.Text;

/**
 * What goes on one label.
 *
 * @param place the bar, and the piece's position on it
 * @param code the text of its code to scan
 */
public record Label(
        String part, String length, String material, String details, String place, String code, boolean offcut) {
    /** A code of more characters has squares too small for a label. */
    private static final int NAME_CHARS = 24;

    /** How many a plan needs. */
    public static double count(Plan plan) {
        return plan.patterns().stream()
                .mapToDouble(pattern -> (double) pattern.repeat()
                        * (double) (pattern.pieces() + plan.offcut(pattern).signum()))
                .sum();
    }

    /** One for each piece and offcut, as they come off the machine. The bars of a bundle are cut together. */
    public static List<Label> of(PlanView view) {
        Plan plan = view.plan;
        List<Label> labels = new ArrayList<>();
        long bundle = plan.job().runMultiple();
        long[] given = new long[plan.job().items().size()];
        long before = 0;
        for (int index = 0; index < plan.patterns().size(); index++) {
            Pattern pattern = plan.patterns().get(index);
            List<Iterator<Integer>> positions = positions(view, index);
            int perBar = positions.size() + plan.offcut(pattern).signum();
            for (long first = 1; first <= pattern.repeat(); first += bundle) {
                for (int position = 0; position < perBar; position++) {
                    for (long bar = before + first; bar < before + first + bundle; bar++) {
                        String place = "Bar " + bar + "/" + plan.stockUsed() + " · pattern " + (index + 1);
                        if (position == positions.size()) {
                            labels.add(offcut(view, pattern, place, bar));
                        } else {
                            int order = positions.get(position).next();
                            labels.add(piece(view, pattern, order, ++given[order], place, bar, position + 1));
                        }
                    }
                }
            }
            before += pattern.repeat();
        }
        return labels;
    }

    /** The label of an order's piece of this serial number. Its details follow its own weight or run length. */
    private static Label piece(
            PlanView view, Pattern pattern, int order, long serial, String place, long bar, int position) {
        Item item = view.plan.job().items().get(order);
        String part = item.id().orElse("Item " + (order + 1)) + (serial > item.quantity() ? " (extra)" : "");
        String details = Stream.of(view.orderView.ofOnePiece(order).orElse(""), OrderView.details(item))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        String code = code(view, bar + "|" + position, part, item.length());
        String length = view.notation.withUnit(item.length());
        return new Label(
                Text.printable(part), length, material(pattern), details, place + " · piece " + position, code, false);
    }

    private static Label offcut(PlanView view, Pattern pattern, String place, long bar) {
        BigDecimal length = view.plan.offcut(pattern);
        String code = code(view, bar + "|offcut", material(pattern), length);
        return new Label("Offcut", view.notation.withUnit(length), material(pattern), "", place, code, true);
    }

    /** For each position on a pattern's bar, the orders that its cut serves, piece by piece. */
    private static List<Iterator<Integer>> positions(PlanView view, int pattern) {
        List<Iterator<Integer>> positions = new ArrayList<>();
        for (Cut cut : view.plan.patterns().get(pattern).cuts()) {
            Iterator<Integer> orders = view.deliveries(pattern, cut).stream()
                    .flatMap(to -> Collections.nCopies((int) to.pieces(), to.item()).stream())
                    .toList()
                    .iterator();
            positions.addAll(Collections.nCopies((int) cut.count(), orders));
        }
        return positions;
    }

    private static String material(Pattern pattern) {
        return Text.printable(Objects.requireNonNullElse(pattern.material(), ""));
    }

    private static String code(PlanView view, String position, String name, BigDecimal length) {
        String digits = Decimals.plain(length).toPlainString();
        return String.join("|", shortened(view.plan.job().name()), position, shortened(name), digits);
    }

    private static String shortened(String name) {
        String text = Text.printable(name).replace('|', '/');
        return text.substring(
                0, text.offsetByCodePoints(0, Math.min(NAME_CHARS, text.codePointCount(0, text.length()))));
    }
}
