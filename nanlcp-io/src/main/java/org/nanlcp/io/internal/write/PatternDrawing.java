package org.nanlcp.io.internal.write;

import java.math.BigDecimal;
import java.util.Locale;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.view.Block;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.io.internal.words.Text;

/** Draws one pattern to scale as SVG elements. Shades and hatching, never hue alone, tell its parts apart. */
final class PatternDrawing {
    static final int WIDTH = 760;
    static final int HEIGHT = 64;

    /** The hatching for scrap and the dots for offcuts, once for each document. */
    static final String DEFINITIONS = """
            <defs><pattern id="scrap" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">\
            <rect width="5" height="5" fill="#fff"/><rect width="1.2" height="5" fill="#777"/></pattern>\
            <pattern id="offcut" width="6" height="6" patternUnits="userSpaceOnUse">\
            <rect width="6" height="6" fill="#fff"/><circle cx="3" cy="3" r="0.9" fill="#2f7d4f"/></pattern></defs>""";

    private static final int BAR = 46;
    private static final double CHAR_WIDTH = 6.6;
    private static final double NARROWEST = 4;
    private static final String[] SHADES = {"#dbe8f5", "#a9c6e3"};

    private final StringBuilder svg = new StringBuilder();

    private PatternDrawing() {}

    static String of(PlanView view, int index) {
        PatternDrawing drawing = new PatternDrawing();
        Plan plan = view.plan;
        Pattern pattern = plan.patterns().get(index);
        double scale = WIDTH / plan.stockOf(pattern).length().doubleValue();
        drawing.box(0, WIDTH, "url(#scrap)");
        double offcut = plan.offcut(pattern).doubleValue() * scale;
        if (offcut > 0) {
            drawing.box(
                    WIDTH
                            - plan.stockOf(pattern)
                                            .trimEnd()
                                            .orElse(plan.job().trimEnd())
                                            .doubleValue()
                                    * scale
                            - offcut,
                    offcut,
                    "url(#offcut)");
        }
        BigDecimal knife = PlanView.trimStart(plan, pattern).subtract(plan.job().kerf());
        double labelledUpTo = 0;
        for (Block block : Block.of(plan, pattern, view.notation, NARROWEST / WIDTH)) {
            drawing.piece(
                    block,
                    view.orders(index, block.cut()),
                    SHADES[pattern.cuts().indexOf(block.cut()) % 2]);
            knife = knife.add(block.cut().length().add(plan.job().kerf()).multiply(BigDecimal.valueOf(block.count())));
            labelledUpTo =
                    drawing.knife((block.start() + block.width()) * WIDTH, view.notation.format(knife), labelledUpTo);
        }
        return drawing.svg.toString();
    }

    private void piece(Block block, String orders, String shade) {
        double width = block.width() * WIDTH;
        double middle = block.start() * WIDTH + width / 2;
        box(block.start() * WIDTH, width, shade);
        int chars = (int) ((width - 4) / CHAR_WIDTH);
        if (block.text().length() * 1.1 <= chars) {
            boolean labelled = !orders.isEmpty() && (chars >= 5 || orders.length() <= chars);
            add(
                    "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\" font-size=\"12\" font-weight=\"600\">%s</text>",
                    middle, labelled ? 20 : 27, Text.inMarkup(block.text()));
            if (labelled) {
                add(
                        "<text x=\"%.1f\" y=\"35\" text-anchor=\"middle\" font-size=\"10.5\">%s</text>",
                        middle, Text.inMarkup(shorten(orders, chars)));
            }
        } else if (width >= 10 && block.text().length() <= 8) {
            add(
                    "<text transform=\"translate(%.1f %d) rotate(-90)\" text-anchor=\"middle\" font-size=\"9.5\">%s</text>",
                    middle + 3.4, BAR / 2, Text.inMarkup(block.text()));
        }
    }

    /** Marks a knife, and writes its position if that clears the last one written. */
    private double knife(double x, String position, double labelledUpTo) {
        add("<path d=\"M%.1f %dv5\" stroke=\"#222\" stroke-width=\"0.8\"/>", x, BAR);
        double half = position.length() * 3.0;
        double centre = Math.min(x, WIDTH - half);
        if (centre - half < labelledUpTo) {
            return labelledUpTo;
        }
        add(
                "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\" font-size=\"9.5\" fill=\"#444\">%s</text>",
                centre, BAR + 15, Text.inMarkup(position));
        return centre + half + 6;
    }

    /** Cuts a label to a width, in which an East Asian character counts twice. */
    private static String shorten(String label, int chars) {
        int width = 0;
        for (int end = 0; end < label.length(); end = label.offsetByCodePoints(end, 1)) {
            width += label.codePointAt(end) >= 0x2E80 ? 2 : 1;
            if (width > chars) {
                return label.substring(0, label.offsetByCodePoints(end, end > 0 ? -1 : 0)) + "…";
            }
        }
        return label;
    }

    private void box(double x, double width, String fill) {
        add(
                "<rect x=\"%.2f\" y=\"0.5\" width=\"%.2f\" height=\"%d\" fill=\"%s\" stroke=\"#222\" stroke-width=\"0.8\"/>",
                x, width, BAR - 1, fill);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String template, Object... values) {
        svg.append(String.format(Locale.ROOT, template, values));
    }
}
