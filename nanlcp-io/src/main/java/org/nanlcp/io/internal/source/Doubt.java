package org.nanlcp.io.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Question;
import org.nanlcp.io.internal.words.Text;

/** Something that a careful person would ask about: where it is, each reading, and the hint that picks that reading. */
public final class Doubt {
    private record Choice(String reading, Hint hint, String value) {}

    private final Hints hints;
    private final String subject;
    private final List<Choice> choices = new ArrayList<>();

    /** The subject names the place, and goes before the readings: "the quantity may be in". */
    public Doubt(Hints hints, String subject) {
        this.hints = hints;
        this.subject = subject;
    }

    /** Whether a row is a piece, or the other thing. */
    public static Doubt aboutRow(Hints hints, Row row, String other) {
        return new Doubt(hints, row.place() + ": " + Text.quoted(row.text()) + " may be")
                .or(other, Hint.SKIP_ROWS, row.reference())
                .or(hints.isOfStock() ? "a stock" : "a piece to cut", Hint.KEEP_ROWS, row.reference());
    }

    public Doubt or(String reading, Hint hint, String value) {
        choices.add(new Choice(reading, hint, value));
        return this;
    }

    public InvalidInputException refusal() {
        return new InvalidInputException(toString()).asking(Map.of(0, question()));
    }

    Question question() {
        return new Question(
                subject,
                choices.stream()
                        .map(choice -> hints.choice(choice.reading, choice.hint, choice.value))
                        .toList());
    }

    @Override
    public String toString() {
        return subject + " "
                + String.join(
                        " or ",
                        choices.stream()
                                .map(choice -> choice.reading + " (" + hints.flag(choice.hint, choice.value) + ")")
                                .toList());
    }
}
