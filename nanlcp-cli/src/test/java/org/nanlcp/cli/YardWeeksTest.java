package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays random weeks in one yard through the command, and holds its files against the coils that lie there. */
class YardWeeksTest {
    private static final int WEEKS = 3;
    private static final double TOLERANCE = 0.25;

    private record Coil(String grade, double width, double weight, double perTonne, String bay, String parent) {}

    private final Map<String, Coil> yard = new TreeMap<>();
    private final Map<String, Double> ordered = new HashMap<>();
    private final Map<String, Double> delivered = new HashMap<>();
    private Shop shop;
    private Random random;
    private boolean withRack;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("weeks", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noCoilAndNoKilogramIsLost(int seed, @TempDir Path folder) throws IOException {
        shop = new Shop(folder);
        random = new Random(seed);
        withRack = seed % 2 == 1;
        fillYard();
        String files = " --stock-file coils.csv" + (withRack ? " --remnants rack.csv" : "");
        String booking = files + " --stock-out coils.csv" + (withRack ? " --stock-out rack.csv" : "");
        for (int week = 0; week < WEEKS; week++) {
            order("order.csv", "W" + week, 3);
            shop.run("solve order.csv --partial --setup-cost 200 --min-offcut 60 --strict --output first.plan" + files);
            boolean early = random.nextBoolean();
            if (early) {
                shop.run("render first.plan" + booking);
            }
            String news = slitSome("first.plan");
            order("rush.csv", "R" + week, 1);
            shop.run("replan first.plan rush.csv --output second.plan" + news + (random.nextBoolean() ? files : ""));
            JsonNode plan = shop.json("second.plan");
            plan.get("patterns").forEach(pattern -> slit(plan, pattern));
            shop.run("render second.plan" + booking);
            checkOrders(plan);
            checkFiles();
        }
    }

    private void fillYard() throws IOException {
        StringBuilder list = new StringBuilder("Coil ID,Grade,Width (mm),Weight (kg),Price/t,Location\n");
        for (int number = 100; number < 124; number++) {
            Coil coil = new Coil(
                    number % 2 == 0 ? "DC01" : "S235",
                    random.nextBoolean() ? 1000 : 1250,
                    5000 + 10 * random.nextInt(600),
                    700 + random.nextInt(90),
                    "Bay " + random.nextInt(5),
                    "");
            yard.put("K" + number, coil);
            list.append(String.join(
                            ",",
                            "K" + number,
                            coil.grade,
                            "" + coil.width,
                            "" + coil.weight,
                            "" + coil.perTonne,
                            coil.bay))
                    .append('\n');
        }
        shop.write("coils.csv", list.toString());
        shop.write("rack.csv", "");
    }

    private void order(String file, String name, int rows) throws IOException {
        StringBuilder text = new StringBuilder("Order,Grade,Width (mm),Qty (kg),Tolerance\n");
        for (int row = 0; row < rows; row++) {
            int weight = 2000 + 100 * random.nextInt(50);
            ordered.put(name + "-" + row, (double) weight);
            text.append(name + "-" + row + "," + (random.nextBoolean() ? "DC01," : "S235,") + (60 + random.nextInt(200))
                    + "," + weight + ",±25%\n");
        }
        shop.write(file, text.toString());
    }

    /** Slits the first coil, perhaps with a spoiled strip, and returns the flags that say so. */
    private String slitSome(String file) throws IOException {
        JsonNode plan = shop.json(file);
        JsonNode pattern = plan.at("/patterns/0");
        Coil coil = yard.get(pattern.get("stock").asText());
        slit(plan, pattern);
        if (random.nextBoolean()) {
            return " --done 1";
        }
        String spoiled = pattern.at("/cuts/0/orders/0/id").asText();
        delivered.merge(spoiled, -coil.weight * pattern.at("/cuts/0/length").asDouble() / coil.width, Double::sum);
        return " --done 1 --rush --recut " + spoiled;
    }

    private void slit(JsonNode plan, JsonNode pattern) {
        String id = pattern.get("stock").asText();
        assertThat(yard).containsKey(id);
        assertEquals(1, pattern.get("repeat").asInt());
        Coil coil = yard.remove(id);
        double left = coil.width;
        for (JsonNode cut : pattern.get("cuts")) {
            for (JsonNode order : cut.get("orders")) {
                double width =
                        cut.get("length").asDouble() * order.get("pieces").asInt();
                delivered.merge(order.get("id").asText(), coil.weight * width / coil.width, Double::sum);
                left -= width;
            }
        }
        if (left >= 60) {
            String offcut = plan.get("id").asText().substring(0, 6) + "-" + pattern.at("/bars/0/0");
            yard.put(offcut, new Coil(coil.grade, left, coil.weight * left / coil.width, 0, coil.bay, id));
        }
    }

    /** An order that the last plan does not call short has all its good strips within its tolerance. */
    private void checkOrders(JsonNode plan) {
        List<String> lacking = new ArrayList<>();
        plan.get("items").forEach(item -> {
            if (item.path("missing").asInt() > 0) {
                lacking.add(item.get("id").asText());
            }
        });
        ordered.forEach((id, weight) -> assertThat(delivered.getOrDefault(id, 0.0) / weight)
                .as(id)
                .isBetween(lacking.contains(id) ? -1e-6 : 1 - TOLERANCE - 1e-6, 1 + TOLERANCE + 1e-6));
        ordered.clear();
    }

    private void checkFiles() throws IOException {
        List<Map<String, String>> rows = new ArrayList<>(shop.rows("coils.csv"));
        rows.addAll(withRack ? shop.rows("rack.csv") : List.of());
        assertThat(rows.stream().map(row -> row.get("label"))).containsExactlyInAnyOrderElementsOf(yard.keySet());
        for (Map<String, String> row : rows) {
            Coil coil = yard.get(row.get("label"));
            assertEquals(
                    List.of("1", coil.grade, coil.width, coil.perTonne, coil.bay, coil.parent),
                    List.of(
                            row.get("quantity"),
                            row.get("material"),
                            Double.valueOf(row.get("length (mm)")),
                            Double.valueOf(row.getOrDefault("cost/t", row.get("cost"))),
                            row.get("Location"),
                            row.getOrDefault("From", "")));
            assertThat(Double.valueOf(row.get("weight (kg)"))).isCloseTo(coil.weight, within(0.01));
        }
    }
}
