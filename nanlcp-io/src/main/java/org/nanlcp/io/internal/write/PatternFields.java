package org.nanlcp.io.internal.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.PlanView;

/** One pattern of the report: its heading, boxes to tick, its drawing, and notes on what the drawing cannot show. */
final class PatternFields {
    private static final int MAX_LISTED_KNIVES = 60;
    private static final int MAX_BOXES = 100;

    private PatternFields() {}

    static Fields of(PlanView view, int index) {
        Pattern pattern = view.plan.patterns().get(index);
        PatternDrawing drawing = new PatternDrawing(view, index);
        BigDecimal offcut = view.plan.offcut(pattern);
        long each = 1;
        while (pattern.repeat() > each * MAX_BOXES) {
            each *= 10;
        }
        long rest = pattern.repeat() % each;
        return new Fields()
                .with("material", view.materialHeading(index))
                .with("number", index + 1)
                .with("repeat", pattern.repeat())
                .with("stock", view.stockName(pattern))
                .withEach("boxes", (int) ((pattern.repeat() + each - 1) / each), box -> new Fields())
                .with("perBox", each == 1 ? null : each + " a box" + (rest == 0 ? "" : ", " + rest + " in the last"))
                .with("drawing", drawing.elements())
                .with("height", drawing.height())
                .with("spoken", view.inWords(index, pattern.cuts()))
                .withEach("notes", notes(view, index, drawing), note -> note)
                .with("waste", view.notation.withUnit(view.plan.waste(pattern)))
                .with("offcut", offcut.signum() > 0 ? view.notation.withUnit(offcut) : null);
    }

    private static List<Fields> notes(PlanView view, int index, PatternDrawing drawing) {
        Pattern pattern = view.plan.patterns().get(index);
        Job job = view.plan.job();
        List<Fields> notes = new ArrayList<>();
        BigDecimal knife = PlanView.trimStart(view.plan, pattern).subtract(job.kerf());
        for (Cut cut : pattern.cuts()) {
            BigDecimal pitch = cut.length().add(job.kerf());
            String details = view.details(index, cut);
            if (!drawing.names(cut) || !drawing.marks(cut) || !details.isEmpty()) {
                notes.add(new Fields()
                        .with("pieces", cut.count())
                        .with("length", view.notation.format(cut.length()))
                        .with("orders", view.orders(index, cut))
                        .with("details", details)
                        .with("knives", drawing.marks(cut) ? null : knives(knife, pitch, cut.count(), view.notation)));
            }
            knife = knife.add(pitch.multiply(BigDecimal.valueOf(cut.count())));
        }
        return notes;
    }

    private static String knives(BigDecimal before, BigDecimal pitch, long count, LengthNotation notation) {
        LongFunction<String> position = piece -> notation.format(before.add(pitch.multiply(BigDecimal.valueOf(piece))))
                .replace(' ', '\u00A0');
        return count > MAX_LISTED_KNIVES
                ? position.apply(1) + ", then every " + notation.format(pitch) + " up to " + position.apply(count)
                : LongStream.rangeClosed(1, count).mapToObj(position).collect(Collectors.joining("\u00A0· "));
    }
}
