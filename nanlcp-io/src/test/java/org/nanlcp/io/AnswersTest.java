package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Question;

/** Follows the questions and assumptions of every {@link Example}, as a user who clicks would. */
class AnswersTest {
    private static final int MOST_ROUNDS = 3;

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.nanlcp.io.Example#all")
    void everyAnswerEndsItsQuestionAndSomeLeadToAReading(Example example) throws IOException {
        ReadOptions options = example.options();
        List<Diagnostic> said = said(example, options);
        for (Question question : questions(said)) {
            for (Question.Choice choice : question.choices()) {
                assertThat(questions(said(example, options.copy().hint(choice.hint(), choice.value()))))
                        .as(choice.toString())
                        .doesNotContain(question);
            }
        }
        if (said.stream()
                .anyMatch(problem ->
                        problem.code() == Code.DOUBT && problem.question().isPresent())) {
            assertThat(canBeRead(example, options, MOST_ROUNDS))
                    .as(said.toString())
                    .isTrue();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.nanlcp.io.Example#all")
    void confirmingEachAssumptionChangesNothingAndSatisfiesAStrictReading(Example example) throws IOException {
        if (example.says().containsKey("refuses")) {
            return;
        }
        Reading first = Orders.read(example.order(), example.options());
        List<Question> assumed = questions(first.diagnostics());
        ReadOptions strict = example.options().hint("strict", "true");
        assertThat(said(example, strict).stream().anyMatch(problem -> problem.code() == Code.DOUBT))
                .isEqualTo(!assumed.isEmpty());
        assumed.forEach(question -> strict.hint(
                question.choices().get(0).hint(), question.choices().get(0).value()));
        assertThat(Orders.read(example.order(), strict).render(Format.JSON)).isEqualTo(first.render(Format.JSON));
    }

    private static boolean canBeRead(Example example, ReadOptions options, int rounds) {
        List<Diagnostic> problems = said(example, options).stream()
                .filter(problem -> problem.code() != Code.WARNING && problem.code() != Code.NO_STOCK)
                .toList();
        return problems.isEmpty()
                || (rounds > 0
                        && questions(problems).stream()
                                .limit(1)
                                .flatMap(question -> question.choices().stream())
                                .anyMatch(choice -> canBeRead(
                                        example, options.copy().hint(choice.hint(), choice.value()), rounds - 1)));
    }

    private static List<Diagnostic> said(Example example, ReadOptions options) {
        try {
            return Orders.read(example.order(), options).diagnostics();
        } catch (InvalidInputException e) {
            return e.diagnostics();
        }
    }

    private static List<Question> questions(List<Diagnostic> said) {
        return said.stream()
                .flatMap(diagnostic -> diagnostic.question().stream())
                .toList();
    }
}
