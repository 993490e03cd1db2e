package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Stock;

/**
 * Runs the examples in the folder {@code lists}. Each begins with {@code === name}. Lines that begin with {@code @} give
 * its {@code stock} (6000 by default) and a {@code hint}, and say what it {@code gives}, or how it {@code refuses} or
 * {@code warns}; several values have bars between them. The rest is the order, and after {@code @stock-file} the stock.
 */
class ListsTest {
    @TempDir
    Path folder;

    static List<Arguments> examples() throws IOException {
        List<Arguments> examples = new ArrayList<>();
        for (String kind : List.of(
                "material",
                "features",
                "headers",
                "columns",
                "units",
                "rows",
                "tables",
                "forms",
                "typed",
                "mail",
                "stock",
                "amounts",
                "limits")) {
            try (InputStream in = ListsTest.class.getResourceAsStream("lists/" + kind + ".txt")) {
                Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== "))
                        .skip(1)
                        .map(example -> example.split("\n", 2))
                        .forEach(example -> examples.add(Arguments.of(kind + ": " + example[0], example[1])));
            }
        }
        return examples;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void reads(String name, String example) throws IOException {
        String[] files = example.split("@stock-file\n");
        Map<String, String> says = new HashMap<>();
        files[0].lines()
                .takeWhile(line -> line.startsWith("@"))
                .map(line -> (line + " ").substring(1).split(" ", 2))
                .forEach(line -> says.put(line[0], line[1].strip()));
        String order = files[0].lines().skip(says.size()).collect(Collectors.joining("\n", "", "\n"));
        String stock = says.containsKey("stock") ? says.remove("stock") : files.length > 1 ? "" : "6000";
        ReadOptions options = stock.isEmpty() ? new ReadOptions().stockOptional() : Orders.stock(stock);
        if (says.containsKey("hint")) {
            Stream.of(says.remove("hint").split(" \\| "))
                    .map(hint -> hint.split("="))
                    .forEach(hint -> options.hint(hint[0], hint[1]));
        }
        if (files.length > 1) {
            options.stockFile(Files.writeString(folder.resolve("stock.csv"), files[1]));
        }
        assertThat(says).isNotEmpty();
        if (says.containsKey("refuses")) {
            assertThatThrownBy(() -> Orders.pieces(Orders.read(order, options).items()), name)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll(says.get("refuses").split(" \\| "));
            return;
        }
        Reading reading = Orders.read(order, options);
        if (says.containsKey("warns")) {
            assertThat(String.join("\n", reading.warnings())).as(name).contains(says.remove("warns"));
        }
        says.forEach((aspect, expected) -> assertEquals(expected, show(aspect, reading), name));
    }

    private static String show(String aspect, Reading reading) {
        return switch (aspect) {
            case "gives" -> Orders.pieces(reading.items());
            case "materials" ->
                barred(reading.items().stream()
                        .flatMap(item -> item.material().stream())
                        .distinct());
            case "labels" -> barred(reading.items().stream().flatMap(item -> item.id().stream()));
            case "limits" ->
                IntStream.range(0, reading.items().size())
                        .mapToObj(index -> reading.job().fewest(index) + ".."
                                + reading.items().get(index).quantity() + ".."
                                + reading.job().most(index))
                        .collect(Collectors.joining(" "));
            case "short" ->
                barred(reading.items().stream()
                        .flatMap(item -> item.shortCost().stream())
                        .map(String::valueOf));
            case "details" ->
                barred(reading.items().stream().map(item -> item.details().toString()));
            case "trims" ->
                barred(reading.job().stocks().stream()
                        .map(stock -> stock.trimStart().map(String::valueOf).orElse("") + "/"
                                + stock.trimEnd().map(String::valueOf).orElse("")));
            case "unit" -> reading.job().unit().orElse("");
            case "serves" -> barred(reading.job().stocks().stream().map(stock -> String.join("; ", stock.materials())));
            case "stocks" ->
                reading.job().stocks().stream().map(ListsTest::show).collect(Collectors.joining(" "));
            default -> throw new IllegalArgumentException(aspect);
        };
    }

    private static String show(Stock stock) {
        return stock.length().toPlainString() + ":"
                + stock.cost()
                        .map(cost -> cost.stripTrailingZeros().toPlainString())
                        .orElse("") + ":"
                + (stock.quantity().isPresent() ? stock.quantity().getAsLong() : "");
    }

    private static String barred(Stream<String> values) {
        return values.collect(Collectors.joining(" | "));
    }
}
