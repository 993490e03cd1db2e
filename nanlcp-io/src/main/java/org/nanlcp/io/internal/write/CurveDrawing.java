package org.nanlcp.io.internal.write;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.Nouns;
import org.nanlcp.io.internal.view.Summary;
import org.nanlcp.io.internal.words.Text;

/**
 * Draws material against setups as SVG. Each point's figures stand in a column below it, and the whole column links to
 * its plan. The shaded area is what the fewer setups cost in material.
 */
final class CurveDrawing {
    private static final int LEFT = 104;
    private static final int RIGHT = PatternDrawing.WIDTH - 4;
    private static final int TOP = 58;
    private static final int AXIS = 208;
    private static final int ROW = 19;
    private static final double SIZE = 12.5;
    private static final double WIDEST_COLUMN = 110;
    private static final String INK = "#1d4f80";
    private static final String MUTED = "fill=\"#4b535c\"";

    /** The point that costs least with its setups; of equal ones, that with the fewest. */
    final int cheapest;

    private final Svg svg = new Svg();
    private final List<Plan> points;
    private final LengthNotation notation;
    private final Map<String, Function<Plan, String>> rows = new LinkedHashMap<>();

    /** The width that one setup more takes. */
    private final double pitch;

    private final BigDecimal step;
    private final BigDecimal lowest;
    private final int steps;

    /** Point k links to the anchor {@code prefix + k}. */
    CurveDrawing(Tradeoff curve, LengthNotation notation, String prefix) {
        this.notation = notation;
        points = curve.points();
        cheapest = points.indexOf(Collections.min(points, Comparator.comparing(Plan::cost)));
        Plan last = points.get(points.size() - 1);
        BigDecimal least = Summary.curveCost(last);
        BigDecimal most = Summary.curveCost(points.get(0));
        pitch = (double) (RIGHT - LEFT) / (extraSetups(last) + 1);
        step = step(most.subtract(least).doubleValue());
        lowest = least.divide(step, 0, RoundingMode.CEILING)
                .subtract(BigDecimal.ONE)
                .multiply(step)
                .max(BigDecimal.ZERO);
        steps = Math.max(
                1, most.subtract(lowest).divide(step, 0, RoundingMode.CEILING).intValue());
        Nouns nouns = Nouns.of(last.job());
        rows.put(nouns.setupsHeading(), plan -> Integer.toString(plan.setups()));
        rows.put(nouns.used(), plan -> Long.toString(plan.stockUsed()));
        if (least.signum() > 0) {
            rows.put("Extra material", plan -> extra(Summary.curveCost(plan).doubleValue() / least.doubleValue() - 1));
        }
        if (last.job().setupCost().signum() > 0) {
            rows.put("Total cost", plan -> notation.rounded(plan.cost()));
        }
        axes(Summary.curveMeasure(curve));
        line();
        List<Integer> labelled = labelled();
        IntStream.range(0, points.size()).forEach(index -> point(index, prefix, labelled.contains(index)));
        flag();
    }

    String elements() {
        return svg.toString();
    }

    int height() {
        return AXIS + ROW * rows.size() + 10;
    }

    /** A step of 1, 2 or 5 times a power of ten that divides a range in about four. */
    private static BigDecimal step(double range) {
        double wanted = range > 0 ? Math.max(0.001, range / 4.5) : 1;
        int power = (int) Math.floor(Math.log10(wanted));
        double digit = wanted / Math.pow(10, power);
        return BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power);
    }

    private String extra(double share) {
        BigDecimal percent = BigDecimal.valueOf(100 * share).setScale(share < 0.01 ? 2 : 1, RoundingMode.HALF_EVEN);
        return share == 0 ? "–" : "+" + notation.number(percent) + "%";
    }

    private void axes(String measure) {
        svg.text(0, 14, "start", SIZE, "font-weight=\"700\"", measure);
        for (int tick = 0; tick <= steps; tick++) {
            BigDecimal value = lowest.add(step.multiply(BigDecimal.valueOf(tick)));
            svg.add("<path d=\"M%d %.1fH%d\" stroke=\"%s\"/>", LEFT, y(value), RIGHT, tick == 0 ? "#4b535c" : "#dde2e7")
                    .text(LEFT - 8, y(value) + (tick == 0 ? 0 : 4), "end", 12, MUTED, notation.number(value));
        }
        figures(LEFT - 8, "end", MUTED, List.copyOf(rows.keySet()));
    }

    private void line() {
        Svg corners = new Svg();
        points.forEach(plan -> corners.add("%.1f,%.1f ", x(plan), y(plan)));
        double floor = y(points.get(points.size() - 1));
        svg.add(
                        "<polygon points=\"%s%.1f,%.1f\" fill=\"%s\" fill-opacity=\".13\"/>",
                        corners, x(points.get(0)), floor, INK)
                .add("<path d=\"M%d %.1fH%d\" stroke=\"%s\" stroke-dasharray=\"5 4\"/>", LEFT, floor, RIGHT, INK)
                .add(
                        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2.5\" stroke-linejoin=\"round\"/>",
                        corners, INK);
    }

    /** The points with room for their figures: first the cheapest and the two ends, then from the left. */
    private List<Integer> labelled() {
        double room = 6
                + points.stream()
                        .flatMap(plan -> rows.values().stream().map(row -> row.apply(plan)))
                        .mapToDouble(text -> Svg.width(text, SIZE))
                        .reduce(Svg.width(notation.rounded(Summary.curveCost(points.get(0))), SIZE), Math::max);
        List<Integer> chosen = new ArrayList<>();
        IntStream.concat(IntStream.of(cheapest, 0, points.size() - 1), IntStream.range(0, points.size()))
                .forEachOrdered(index -> {
                    if (chosen.stream()
                            .allMatch(other -> Math.abs(x(points.get(other)) - x(points.get(index))) >= room)) {
                        chosen.add(index);
                    }
                });
        return chosen;
    }

    private void point(int index, String prefix, boolean labelled) {
        Plan plan = points.get(index);
        String figures = rows.entrySet().stream()
                .map(row -> row.getKey() + " " + row.getValue().apply(plan))
                .collect(Collectors.joining(", "));
        double column = Math.min(pitch, WIDEST_COLUMN);
        svg.add("<a href=\"#%s%d\"><title>%s</title>", prefix, index, Text.inMarkup(figures))
                .add(
                        "<rect x=\"%.1f\" y=\"26\" width=\"%.1f\" height=\"%d\" rx=\"5\" fill=\"#f0b400\" fill-opacity=\"0\"/>",
                        x(plan) - column / 2, column, height() - 27)
                .add(
                        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"#fff\" stroke=\"%s\" stroke-width=\"2.5\"/>",
                        x(plan), y(plan), Math.min(6.5, Math.max(2.5, pitch / 3)), INK);
        if (labelled) {
            // The line falls from the left, so there is room above and to the right.
            String cost = notation.rounded(Summary.curveCost(plan));
            svg.text(Math.min(x(plan) + 8, RIGHT - 16), y(plan) - 13, "middle", SIZE, "class=\"value\"", cost);
            figures(
                    x(plan),
                    "middle",
                    "",
                    rows.values().stream().map(row -> row.apply(plan)).toList());
        }
        svg.add("</a>");
    }

    /** A column of texts below the axis, of which the first is bold. */
    private void figures(double x, String anchor, String style, List<String> texts) {
        for (int row = 0; row < texts.size(); row++) {
            svg.text(x, AXIS + ROW * (row + 1), anchor, SIZE, row == 0 ? "font-weight=\"700\"" : style, texts.get(row));
        }
    }

    /** Says in words, above the plot, which point is the cheapest. */
    private void flag() {
        Plan plan = points.get(cheapest);
        BigDecimal setup = plan.job().setupCost();
        String words = setup.signum() > 0
                ? "cheapest when a setup costs " + notation.number(setup)
                : "cheapest when setups are free";
        double half = Svg.width(words, 12) / 2 + 4;
        double middle = Math.max(LEFT + 76 + half, Math.min(x(plan), RIGHT - half));
        svg.add(
                        "<g pointer-events=\"none\"><path d=\"M%.1f 10H%.1fV%.1f\" fill=\"none\" stroke=\"#1c6b3c\" stroke-width=\"1.5\" stroke-dasharray=\"2 3\"/>",
                        middle, x(plan), y(plan) - 28)
                .add(
                        "<rect x=\"%.1f\" y=\"0\" width=\"%.1f\" height=\"21\" rx=\"10.5\" fill=\"#1c6b3c\"/>",
                        middle - half, 2 * half)
                .text(middle, 14.5, "middle", 12, "fill=\"#fff\"", words)
                .add("</g>");
    }

    private int extraSetups(Plan plan) {
        return plan.setups() - points.get(0).setups();
    }

    private double x(Plan plan) {
        return LEFT + pitch * (extraSetups(plan) + 0.5);
    }

    private double y(Plan plan) {
        return y(Summary.curveCost(plan));
    }

    private double y(BigDecimal cost) {
        return AXIS - (AXIS - TOP) * cost.subtract(lowest).doubleValue() / (steps * step.doubleValue());
    }
}
