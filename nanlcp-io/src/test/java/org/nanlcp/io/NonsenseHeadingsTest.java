package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Question;

/** Under headings of no language, an order reads rightly, or the reader says what it does not know; and mostly one round of answers will do. */
class NonsenseHeadingsTest {
    private static final int ORDERS = Integer.getInteger("orders", 300);
    private static final double MOST_UNSETTLED = 0.08;
    private static final int MOST_TRIED = 60;
    private static final List<String> CODES = List.of("QX55A", "QX93B", "ZK-4410", "VW 7702", "JJ310");

    @Test
    void noOrderIsMisreadInSilence() {
        List<String> silent = new ArrayList<>();
        List<String> unsettled = new ArrayList<>();
        for (int seed = 0; seed < ORDERS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            KnownOrder order = random.nextBoolean() ? new KnownOrder(random) : new KnownOrder(random, CODES);
            Dresser dresser = Dresser.inNonsense(order, random);
            byte[] file = dresser.bytes();
            List<Diagnostic> said;
            try {
                Reading reading = Orders.read(file, Orders.stock("6000mm"));
                if (order.isReadAs(reading)) {
                    continue;
                }
                said = reading.diagnostics();
            } catch (InvalidInputException e) {
                said = e.diagnostics();
            }
            String shown = "seed " + seed + "\n" + dresser.text() + said + "\n\n";
            if (said.isEmpty()) {
                silent.add(shown);
            } else if (answers(said).stream().noneMatch(options -> isRight(order, file, options))) {
                unsettled.add(shown);
            }
        }
        assertThat(silent).isEmpty();
        assertThat((double) unsettled.size() / ORDERS).as(unsettled::toString).isLessThan(MOST_UNSETTLED);
    }

    /** The ways to answer all the questions at once. */
    private static List<ReadOptions> answers(List<Diagnostic> said) {
        List<ReadOptions> ways = List.of(Orders.stock("6000mm"));
        for (Question question :
                said.stream().flatMap(problem -> problem.question().stream()).toList()) {
            ways = ways.stream()
                    .flatMap(way ->
                            question.choices().stream().map(choice -> way.copy().hint(choice.hint(), choice.value())))
                    .limit(MOST_TRIED)
                    .toList();
        }
        return ways;
    }

    private static boolean isRight(KnownOrder order, byte[] file, ReadOptions options) {
        try {
            return order.isReadAs(Orders.read(file, options));
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
