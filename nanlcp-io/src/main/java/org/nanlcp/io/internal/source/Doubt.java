package org.nanlcp.io.internal.source;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Question;
import org.nanlcp.io.internal.options.Setting;

/** Something that a careful person would ask about: where it is, each reading, and the hint that picks that reading. */
public final class Doubt {

    /** The rows that it is about, if it is about rows. */
    final List<Row> rows = new ArrayList<>();

    private final Hints hints;
    private final String subject;
    private final List<Question.Choice> choices = new ArrayList<>();

    /** The subject names the place, and goes before the readings: "the quantity may be in". */
    public Doubt(Hints hints, String subject) {
        this.hints = hints;
        this.subject = subject;
    }

    /** Whether a row is a piece, or the other thing. */
    public static Doubt aboutRow(Hints hints, Row row, String other) {
        Doubt doubt = new Doubt(hints, row.cited() + " may be");
        doubt.rows.add(row);
        return doubt.or(other, Setting.SKIP_ROWS, row.reference())
                .or(hints.isOfStock() ? "a stock" : "a piece to cut", Setting.KEEP_ROWS, row.reference());
    }

    public Doubt or(String reading, Setting hint, String value) {
        choices.add(hints.choice(reading, hint, value));
        return this;
    }

    public InvalidInputException refusal() {
        return InvalidInputException.of(List.of(diagnostic()));
    }

    Diagnostic diagnostic() {
        List<Object> readings = new ArrayList<>();
        choices.forEach(choice -> readings.add(List.of(
                readings.isEmpty() ? " " : " or ",
                choice.words() + " (",
                new Mention(choice.hint(), choice.value()),
                ")")));
        return Diagnostic.of(Code.DOUBT, subject, readings).asking(new Question(subject, choices));
    }
}
