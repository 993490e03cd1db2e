package org.nanlcp.io.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.number.LengthNotation;

/**
 * One box in a pattern's drawing: a piece, or a cut's pieces together where each alone would be too narrow.
 *
 * @param start where it begins, as a share of the stock's length
 * @param width its width, as such a share
 */
public record Block(Cut cut, long count, double start, double width, String text) {
    public static List<Block> of(Plan plan, Pattern pattern, LengthNotation notation, double narrowest) {
        double stock = plan.stockOf(pattern).length().doubleValue();
        double kerf = plan.job().kerf().doubleValue() / stock;
        double position = PlanView.trimStart(plan, pattern).doubleValue() / stock;
        List<Block> blocks = new ArrayList<>();
        for (Cut cut : pattern.cuts()) {
            double width = cut.length().doubleValue() / stock;
            long count = width < narrowest ? cut.count() : 1;
            for (long done = 0; done < cut.count(); done += count) {
                blocks.add(new Block(
                        cut,
                        count,
                        position,
                        (double) count * (width + kerf) - kerf,
                        (count > 1 ? count + "×" : "") + notation.format(cut.length())));
                position += (double) count * (width + kerf);
            }
        }
        return blocks;
    }
}
