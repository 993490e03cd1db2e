package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Length;

/** Whatever the text, a parser gives a value or a clean error. */
class FuzzTest {
    private static final List<String> TOKENS = List.of(
            "0",
            "1",
            "7",
            "24",
            "400",
            "99999999999999999999",
            ".",
            ",",
            ";",
            " ",
            " ",
            "\n",
            "\n",
            "\t",
            "/",
            "'",
            "\"",
            "x",
            " x ",
            "×",
            "@",
            "-",
            "e",
            "mm",
            "ft",
            "½",
            "#",
            "=",
            "length",
            "qty",
            "Total",
            "é",
            "\uD83D\uDE00",
            "{",
            "}",
            "[",
            ":",
            "|",
            "sep=");

    private static String noise(SplittableRandom random, int tokens) {
        return random.ints(random.nextInt(tokens), 0, TOKENS.size())
                .mapToObj(TOKENS::get)
                .collect(Collectors.joining());
    }

    @Test
    void lengths() {
        SplittableRandom random = new SplittableRandom(1);
        int read = 0;
        for (int trial = 0; trial < 10_000; trial++) {
            String text = noise(random, 7);
            read += assertDoesNotThrow(
                                    () -> Length.read(
                                            text, random.nextBoolean() ? DecimalMark.POINT : DecimalMark.COMMA),
                                    text)
                            .isPresent()
                    ? 1
                    : 0;
        }
        assertThat(read).isBetween(100, 19_000);
    }

    @Test
    void lists() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        List<String> seeds =
                List.of("", "2400 x 4 Post\n1980x6\n", "length,qty\n2400,4\n", "12;3\n7,5;2\n", "2\n100\n30 4\n20 1\n");
        int read = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
            text.insert(random.nextInt(text.length() + 1), noise(random, 12));
            try {
                read += JobReader.read(
                                        "fuzz",
                                        new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)),
                                        new ReadOptions().stocks(List.of("6000")))
                                .get(0)
                                .job()
                                .items()
                                .isEmpty()
                        ? 0
                        : 1;
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).startsWith("fuzz");
            } catch (RuntimeException e) {
                fail("on: " + text, e);
            }
        }
        assertThat(read).isBetween(100, 5900);
    }
}
