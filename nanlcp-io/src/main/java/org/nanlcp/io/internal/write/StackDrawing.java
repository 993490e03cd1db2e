package org.nanlcp.io.internal.write;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.io.internal.view.Nouns;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.io.internal.view.StackView.Stack;

/**
 * Draws the open stacks during some setups as SVG: a column for each setup, a row for each place, and a box for each stack
 * from where it opens to where it closes. A long plan gets several such bands, so that a page can end between them.
 */
final class StackDrawing {
    private static final int MOST_COLUMNS = 18;

    /** A chart of more rows than this, over all bands, says less than the table of the stacks. */
    private static final int MOST_ROWS = 150;

    private static final int LEFT = 54;
    private static final int ROW = 17;
    private static final double WIDEST_COLUMN = 90;
    private static final double SIZE = 10.5;
    private static final double SMALLEST = 7;
    private static final String MUTED = "fill=\"#454c55\"";

    private final Svg svg = new Svg();
    private final int first;
    private final int last;
    private final int places;
    private final double pitch;

    private StackDrawing(PlanView view, int first, int columns) {
        this.first = first;
        last = Math.min(view.plan.setups(), first + columns - 1);
        places = view.plan.openStacks();
        pitch = Math.min(WIDEST_COLUMN, (PatternDrawing.WIDTH - LEFT - 1.0) / columns);
        svg.text(0, baseline(0), "start", SIZE, "font-weight=\"700\"", Nouns.capital(view.nouns.setup()));
        for (int place = 1; place <= places; place++) {
            svg.text(0, baseline(place), "start", SIZE, MUTED, "Place " + place);
        }
        svg.text(0, baseline(places + 1), "start", SIZE, MUTED, "Open");
        for (int setup = first; setup <= last + 1; setup++) {
            svg.add("<path d=\"M%.1f 2V%d\" stroke=\"#c5ccd4\" stroke-width=\"0.6\"/>", x(setup), ROW * (places + 2));
        }
        for (int setup = first; setup <= last; setup++) {
            double middle = x(setup) + pitch / 2;
            svg.text(middle, baseline(0), "middle", SIZE, "font-weight=\"700\"", Integer.toString(setup))
                    .text(
                            middle,
                            baseline(places + 1),
                            "middle",
                            SIZE,
                            MUTED,
                            Integer.toString(view.stacks.openAt(setup)));
        }
        view.stacks.stacks.stream()
                .filter(stack -> stack.opens() <= last && stack.closes() >= first)
                .forEach(stack -> box(stack, view.notation.format(stack.length())));
    }

    /** None if the plan's stacks are not shown, or are too many. */
    static List<StackDrawing> of(PlanView view) {
        int setups = view.plan.setups();
        int count = (setups + MOST_COLUMNS - 1) / MOST_COLUMNS;
        if (view.stacks.stacks.isEmpty() || (long) count * view.plan.openStacks() > MOST_ROWS) {
            return List.of();
        }
        int columns = (setups + count - 1) / count;
        List<StackDrawing> bands = new ArrayList<>();
        for (int first = 1; first <= setups; first += columns) {
            bands.add(new StackDrawing(view, first, columns));
        }
        return bands;
    }

    String elements() {
        return svg.toString();
    }

    int height() {
        return ROW * (places + 2) + 6;
    }

    /** A stack that goes on in another band ends in a point on that side. */
    private void box(Stack stack, String length) {
        double left = x(Math.max(first, stack.opens())) + 1.5;
        double right = x(Math.min(last, stack.closes()) + 1) - 1.5;
        double top = ROW * stack.place() + 1.5;
        double middle = top + (ROW - 3) / 2.0;
        double bottom = top + ROW - 3;
        double from = left + (stack.opens() < first ? 5 : 0);
        double to = right - (stack.closes() > last ? 5 : 0);
        svg.add(
                "<path d=\"M%.1f %.1fL%.1f %.1fH%.1fL%.1f %.1fL%.1f %.1fH%.1fz\" fill=\"#dbe8f5\" stroke=\"#222\" stroke-width=\"0.8\"/>",
                left, middle, from, top, to, right, middle, to, bottom, from);
        double size = Math.min(SIZE, (right - left - 3) / Svg.width(length, 1));
        if (size >= SMALLEST) {
            svg.text((left + right) / 2, middle + 0.36 * size, "middle", size, "", length);
        }
    }

    private double x(int setup) {
        return LEFT + pitch * (setup - first);
    }

    private static double baseline(int row) {
        return ROW * row + 12.3;
    }
}
