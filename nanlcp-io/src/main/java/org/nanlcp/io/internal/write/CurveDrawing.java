package org.nanlcp.io.internal.write;

import java.util.List;
import java.util.Locale;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.Summary;

/** Draws material against patterns as SVG. Each point links to its plan. */
final class CurveDrawing {
    static final int HEIGHT = 250;
    private static final int MARGIN = 56;
    private static final int MAX_LABELS = 16;

    private CurveDrawing() {}

    /** Point k links to the anchor {@code prefix + k}. */
    static String of(Tradeoff curve, LengthNotation notation, String prefix) {
        List<Plan> points = curve.points();
        Plan first = points.get(0);
        Plan last = points.get(points.size() - 1);
        double across = Math.max(1, last.patterns().size() - first.patterns().size());
        double down = Math.max(
                1e-9, Summary.curveCost(first).subtract(Summary.curveCost(last)).doubleValue());
        int axis = HEIGHT - 40;
        StringBuilder line = new StringBuilder();
        StringBuilder marks = new StringBuilder();
        double labelledUpTo = 0;
        for (int index = 0; index < points.size(); index++) {
            Plan plan = points.get(index);
            double x = MARGIN
                    + 30
                    + (PatternDrawing.WIDTH - MARGIN - 70)
                            * (plan.patterns().size() - first.patterns().size())
                            / across;
            double y = axis
                    - 22
                    - (axis - 52)
                            * Summary.curveCost(plan)
                                    .subtract(Summary.curveCost(last))
                                    .doubleValue()
                            / down;
            line.append(String.format(Locale.ROOT, "%.1f,%.1f ", x, y));
            marks.append(String.format(
                    Locale.ROOT,
                    "<a href=\"#%s%d\"><title>%d patterns</title><circle cx=\"%.1f\" cy=\"%.1f\" r=\"7\" fill=\"#fff\" stroke=\"#1d4f80\" stroke-width=\"2\"/></a>",
                    prefix,
                    index,
                    plan.patterns().size(),
                    x,
                    y));
            if (x >= labelledUpTo) {
                marks.append(String.format(
                        Locale.ROOT,
                        "<text x=\"%.1f\" y=\"%.1f\" font-size=\"12\">%s</text><text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\" font-size=\"12\">%d</text>",
                        x + 4,
                        y - 12,
                        notation.rounded(Summary.curveCost(plan)),
                        x,
                        axis + 16,
                        plan.patterns().size()));
                labelledUpTo = x + (double) PatternDrawing.WIDTH / MAX_LABELS;
            }
        }
        return String.format(
                Locale.ROOT,
                "<path d=\"M%d 8V%dH%d\" fill=\"none\" stroke=\"#777\"/><text x=\"%d\" y=\"%d\" text-anchor=\"middle\" font-size=\"12\">patterns</text>"
                        + "<text transform=\"translate(%d %d) rotate(-90)\" text-anchor=\"middle\" font-size=\"12\">%s</text>"
                        + "<polyline points=\"%s\" fill=\"none\" stroke=\"#1d4f80\" stroke-width=\"2\"/>%s",
                MARGIN,
                axis,
                PatternDrawing.WIDTH,
                PatternDrawing.WIDTH / 2,
                HEIGHT - 6,
                MARGIN - 12,
                axis / 2,
                points.stream().anyMatch(plan -> plan.shortCost().signum() > 0)
                        ? "stock and missing pieces"
                        : "material cost",
                line,
                marks);
    }
}
