package org.nanlcp.io.internal.source;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.Question;
import org.nanlcp.io.internal.options.Setting;

/**
 * A reading that is likely but not sure, with the hint that confirms it and those that overrule it. It is a warning, or
 * in a strict reading a doubt. Once any of its hints is given, it must not come up again.
 */
public final class Assumption {

    private final Hints hints;
    private final String statement;
    private final List<Question.Choice> choices = new ArrayList<>();

    /** The statement names the place and what is assumed: "column 3 (Lot) is not read as the material". */
    public Assumption(Hints hints, String statement, Setting confirming, String value) {
        this.hints = hints;
        this.statement = statement;
        choices.add(hints.choice("confirm that", confirming, value));
    }

    /** The effect follows "would": "cut each kind apart". */
    public Assumption or(String effect, Setting hint, String value) {
        choices.add(hints.choice(effect, hint, value));
        return this;
    }

    Diagnostic diagnostic(boolean strict) {
        List<Object> remedies = new ArrayList<>();
        for (Question.Choice choice : strict ? choices : choices.subList(1, choices.size())) {
            remedies.add(List.of(
                    remedies.isEmpty() ? "; " : ", and ",
                    new Mention(choice.hint(), choice.value()),
                    " would " + choice.words()));
        }
        return Diagnostic.of(strict ? Code.DOUBT : Code.WARNING, statement, remedies)
                .asking(new Question(statement, choices));
    }
}
