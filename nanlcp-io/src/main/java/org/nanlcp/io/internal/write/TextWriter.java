package org.nanlcp.io.internal.write;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.Block;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.io.internal.view.Summary;
import org.nanlcp.io.internal.view.Table;
import org.nanlcp.io.internal.words.Text;

/** Writes an answer for a terminal: a summary, each pattern as a bar with its cuts, and the tables. */
public final class TextWriter {
    private static final int BAR_WIDTH = 72;
    private static final String[] PIECE_COLOURS = {"30;46", "30;47"};

    private final Outcome answer;
    private final LengthNotation notation;
    private final boolean colour;
    private final boolean verbose;
    private final StringBuilder out = new StringBuilder();

    public TextWriter(Outcome answer, boolean colour, boolean verbose) {
        this.answer = answer;
        this.colour = colour;
        this.verbose = verbose;
        notation = answer.notation();
    }

    public String render() {
        line(paint("1", Text.printable(answer.name())));
        Optional<String> failure = answer.failure();
        if (failure.isEmpty()) {
            Summary.partial(answer.plans().get(answer.plans().size() - 1), notation)
                    .ifPresent(fact -> line("  " + paint("1;31", fact.name() + ".") + " " + fact.figure()));
        }
        if (failure.isPresent()) {
            failure.get().lines().forEach(text -> line("  No plan: " + Text.printable(text)));
        } else if (answer.curve() != null) {
            background(answer.plans().get(answer.plans().size() - 1));
            table(Summary.curve(answer.curve(), notation).compact());
            line("\nFor a point's plan, solve with its number as the most patterns. The HTML output has them all.");
        } else {
            plan(new PlanView(answer.plans().get(0), notation));
        }
        return out.toString();
    }

    private void plan(PlanView view) {
        facts(Summary.headline(view.plan, notation));
        background(view.plan);
        view.opening().forEach(this::table);
        for (int index = 0; index < view.plan.patterns().size(); index++) {
            Pattern pattern = view.plan.patterns().get(index);
            BigDecimal offcut = view.plan.offcut(pattern);
            view.materialHeading(index).ifPresent(heading -> line("\n" + paint("1;4", "== " + heading + " ==")));
            line("\n"
                    + paint(
                            "1",
                            "Pattern " + (index + 1) + ": cut " + pattern.repeat() + " x " + view.stockName(pattern))
                    + "  (waste " + notation.format(view.plan.waste(pattern))
                    + (offcut.signum() > 0 ? ", keep an offcut of " + notation.format(offcut) : "") + ")");
            line("  " + bar(view.plan, pattern));
            for (Cut cut : pattern.cuts()) {
                String count = Long.toString(cut.count());
                String length = notation.format(cut.length());
                String details = view.details(index, cut);
                line(" ".repeat(Math.max(2, 6 - count.length())) + count + " x " + length
                        + " ".repeat(Math.max(1, 11 - length.length()))
                        + (view.orders(index, cut) + (details.isEmpty() ? "" : paint("2", "  (" + details + ")")))
                                .stripLeading());
            }
        }
        view.details(true).forEach(this::table);
    }

    private String bar(Plan plan, Pattern pattern) {
        StringBuilder bar = new StringBuilder("|");
        int drawn = 0;
        int shade = 0;
        for (Block block : Block.of(plan, pattern, notation, 3.0 / BAR_WIDTH)) {
            int width = (int) Math.round((block.start() + block.width()) * BAR_WIDTH) - drawn;
            if (width < 1) {
                continue;
            }
            String text = block.text().replace("×", "x");
            String label = text.length() < width ? text : "";
            int left = (width - 1 - label.length()) / 2;
            String fill = label.isEmpty() && block.count() > 1 ? ":" : " ";
            bar.append(paint(
                            PIECE_COLOURS[shade++ % 2],
                            fill.repeat(left) + label + fill.repeat(width - 1 - left - label.length())))
                    .append('|');
            drawn += width;
        }
        return bar + (drawn < BAR_WIDTH ? paint("2", "/".repeat(BAR_WIDTH - drawn - 1)) + "|" : "");
    }

    private void background(Plan plan) {
        facts(Summary.background(plan, answer, verbose));
        facts(Summary.warnings(plan, answer));
    }

    private void facts(List<Summary.Fact> facts) {
        facts.forEach(fact -> line(String.format(Locale.ROOT, "  %-11s %s", fact.name(), fact.figure())
                + (fact.detail().isEmpty() ? "" : paint("2", "  (" + fact.detail() + ")"))));
    }

    private void table(Table table) {
        line("\n" + paint("1", table.title()));
        TextTable.append(table, out);
    }

    private String paint(String code, String text) {
        return paint(colour, code, text);
    }

    static String paint(boolean colour, String code, String text) {
        return colour ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
    }

    private void line(String text) {
        out.append(text.stripTrailing()).append('\n');
    }
}
