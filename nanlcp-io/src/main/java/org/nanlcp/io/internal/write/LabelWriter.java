package org.nanlcp.io.internal.write;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.view.Label;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.io.internal.view.Summary;
import org.nanlcp.io.internal.words.Text;

/** Writes a plan's labels as a page to print, each with a QR code. */
public final class LabelWriter {
    /** A browser does not print many more. */
    private static final int MOST = 20_000;

    private LabelWriter() {}

    /** Without a sheet, orders in inches or feet get Letter, and others A4. */
    public static String render(Outcome answer, @Nullable LabelSheet chosen) {
        Plan plan = answer.plans().get(0);
        if (Label.count(plan) > MOST) {
            throw new InvalidInputException("the plan needs " + (long) Label.count(plan) + " labels, and the limit is "
                    + MOST + "; split the order");
        }
        Unit unit = answer.notation().unit();
        LabelSheet sheet =
                chosen != null ? chosen : unit != null && unit.isImperial() ? LabelSheet.LETTER_30 : LabelSheet.A4_21;
        PlanView view = new PlanView(plan, answer.notation());
        List<Label> labels = Label.of(view);
        List<Fields> cells = new ArrayList<>();
        labels.forEach(label -> cells.add(new Fields().with("piece", label).with("drawing", drawing(label.code()))));
        Optional<String> partial = view.orderView.partial().map(Summary.Fact::figure);
        partial.ifPresent(sentence -> cells.add(new Fields().with("notice", sentence)));
        double font = Math.min(sheet.height / 9.5, sheet.width / 21);
        return HtmlWriter.fill(
                "labels.mustache",
                new Fields()
                        .with("job", Text.printable(answer.name()))
                        .with("count", labels.size())
                        .with("sheet", sheet.id())
                        .with("partial", partial)
                        .with("paper", sheet.letter ? "letter" : "A4")
                        .with("columns", sheet.columns)
                        .with("pageWidth", mm(sheet.pageWidth()))
                        .with("pageHeight", mm(sheet.pageHeight() - 1))
                        .with("left", mm(sheet.left()))
                        .with("top", mm(sheet.top()))
                        .with("width", mm(sheet.width))
                        .with("height", mm(sheet.height))
                        .with("gap", mm(sheet.pitch - sheet.width))
                        .with("font", mm(font))
                        .with("codeSize", mm(Math.min(6 * font, sheet.height - 4 - 2.5 * font)))
                        .withRuns("pages", "labels", cells, sheet.columns * sheet.rows));
    }

    /** The code's dark squares as strokes, row by row. */
    private static String drawing(String text) {
        Map<EncodeHintType, String> hints =
                Text.isPlain(text) ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8");
        ByteMatrix squares;
        try {
            squares = Encoder.encode(text, ErrorCorrectionLevel.M, hints).getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException("no code holds " + Text.quoted(text), e);
        }
        int size = squares.getWidth();
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < size; y++) {
            path.append("M0 ").append(y).append(".5");
            for (int x = 0, end; x < size; x = end) {
                end = x;
                while (end < size && squares.get(end, y) == squares.get(x, y)) {
                    end++;
                }
                path.append(squares.get(x, y) == 1 ? "h" + (end - x) : "m" + (end - x) + " 0");
            }
        }
        return "<svg viewBox=\"-2 -2 " + (size + 4) + " " + (size + 4) + "\" aria-hidden=\"true\"><path d=\"" + path
                + "\"/></svg>";
    }

    private static String mm(double length) {
        return String.format(Locale.ROOT, "%.2fmm", length);
    }
}
