package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.api.Bars;

/**
 * Random weeks on one rack. In each, one planner re-plans as the saw goes on, while two others want the same remnants; then
 * all book at once. What was cut is known only from the labels. For a long run, set the property {@code weeks}.
 */
class WeeksTest {
    private static final int WEEKS = Integer.getInteger("weeks", 10);
    private static final int KERF = 3;
    private static final int TRIM = 10;
    private static final int LEAST_OFFCUT = 400;
    private static final String BOOK = " --remnants rack.csv --stock-out rack.csv";
    private static final Pattern CODE = Pattern.compile("title=\"[^|]*\\|\\d+\\|(\\w+)\\|([^|]*)\\|(\\d+)\"");
    private static final Pattern OFFCUT = Pattern.compile("Offcut ([\\w-]+)");

    private Shop shop;
    private SplittableRandom random;
    private int parts;

    /** By part: the pieces that are wanted and not cut. */
    private final Map<String, Long> owed = new TreeMap<>();

    /** By id: the lengths that are really on the rack. */
    private final Map<String, Long> shelves = new TreeMap<>();

    /** In millimetres: all that came into the shop, and all that left it as pieces or as scrap. */
    private long in;

    private long out;

    @Test
    void everyPieceIsCutOnceAndEveryMillimetreIsAccountedFor(@TempDir Path folder) throws Exception {
        shop = new Shop(folder);
        shop.write("bars.csv", "Profile,Length (mm),Price\nA-10,6000,30\nB-20,5000,40\nC-30,6000,25\n");
        shop.write("rack.csv", "ID,Profile,Length (mm),Heat\nR1,A-10,2500,H7\nR2,C-30,3100,H8\nR3,B-20,1900,H9\n");
        shelves.putAll(Map.of("R1", 2500L, "R2", 3100L, "R3", 1900L));
        in = 7500;
        int conflicts = 0;
        for (int week = 0; week < WEEKS; week++) {
            random = new SplittableRandom(week);
            String rules =
                    " --stock-file bars.csv --remnants rack.csv --kerf " + KERF + " --trim " + TRIM + " --min-offcut "
                            + LEAST_OFFCUT + pick("", " --setup-cost 4", " --prefer remnants", " --prefer offcuts");
            shop.run("solve " + order(8, "A-10", "B-20") + rules + " -o a0.plan");
            shop.run("solve " + order(2, "C-30") + rules + " -o b.plan");
            shop.run("solve " + order(2, "C-30") + rules + " -o c.plan");
            int version = 0;
            for (int left = random.nextInt(1, 4); left > 0; left--) {
                if (random.nextInt(3) == 0) {
                    shop.run("render a" + version + ".plan" + BOOK);
                }
                replan("a" + version + ".plan", "a" + ++version + ".plan");
            }
            List<String> plans = new ArrayList<>(List.of("a" + version + ".plan", "b.plan", "c.plan"));
            List<Integer> exits = bookAtOnce(plans, week % 7 == 0);
            assertThat(exits).as("week " + week).isIn(List.of(0, 0, 0), List.of(0, 2, 0), List.of(0, 0, 2));
            if (exits.contains(2)) {
                conflicts++;
                shop.run("replan " + plans.remove(exits.indexOf(2)) + " -o d.plan" + BOOK);
                plans.add("d.plan");
            }
            String booked = shop.text("rack.csv");
            for (String plan : plans) {
                cut(plan, Shop.barsOf(shop.json(plan)));
                assertThat(shop.run("render " + plan + BOOK).err()).contains("already booked");
            }
            shop.run("render a0.plan" + BOOK);
            assertEquals(booked, shop.text("rack.csv"));
            assertThat(owed.values()).as("week " + week + ": " + owed).containsOnly(0L);
            Map<String, Long> listed = shop.rows("rack.csv").stream()
                    .collect(Collectors.toMap(
                            row -> row.get("ID"),
                            row -> Long.parseLong(row.get("length (mm)")) * Long.parseLong(row.get("quantity"))));
            assertEquals(shelves, listed, "week " + week);
            assertEquals(
                    in,
                    out + listed.values().stream().mapToLong(Long::longValue).sum(),
                    "week " + week);
        }
        assertThat(conflicts).isPositive();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Parts often share a length, so that labels could be mixed up. */
    private String order(int rows, String... profiles) throws IOException {
        StringBuilder order = new StringBuilder("Part,Profile,Length (mm),Qty\n");
        for (int row = 0; row < rows; row++) {
            long pieces = random.nextInt(1, 6);
            owed.put("P" + ++parts, pieces);
            order.append(
                    "P" + parts + "," + pick(profiles) + "," + (350 + 190 * random.nextInt(12)) + "," + pieces + "\n");
        }
        shop.write("order" + parts + ".csv", order.toString());
        return "order" + parts + ".csv";
    }

    private void replan(String from, String to) throws IOException {
        JsonNode old = shop.json(from);
        Bars all = Shop.barsOf(old);
        Bars done = all.first(random.nextLong(all.count() / 2 + 1));
        Map<Long, List<String>> printed = shop.labels(from);
        List<String> made = cut(from, done);
        Set<String> touched = new HashSet<>();
        String flags = (done.isEmpty() ? "" : " --done " + done)
                + pick("", " --remnants rack.csv", " --remnants rack.csv --stock-file bars.csv");
        if (random.nextBoolean()) {
            String profile = pick("A-10", "B-20");
            touched.add(profile);
            flags += " " + order(2, profile) + pick("", " --rush");
        }
        Map<String, String> profiles = old.get("items")
                .valueStream()
                .collect(Collectors.toMap(
                        item -> item.get("id").asText(),
                        item -> item.get("material").asText()));
        if (!made.isEmpty() && random.nextBoolean()) {
            String part = pick(made.toArray(String[]::new));
            owed.merge(part, 1L, Long::sum);
            touched.add(profiles.get(part));
            flags += " --recut " + part;
        }
        Bars locked = Bars.NONE;
        String[] open = profiles.keySet().stream()
                .filter(part -> owed.get(part) > 0)
                .sorted()
                .toArray(String[]::new);
        if (open.length > 0 && random.nextInt(3) == 0) {
            String part = pick(open);
            boolean whole = random.nextBoolean();
            owed.put(part, whole ? 0 : owed.get(part) - 1);
            touched.add(profiles.get(part));
            flags += " --cancel " + part + (whole ? "" : ":1");
        } else if (!all.equals(done) && random.nextBoolean()) {
            locked = all.minus(done).first(2);
            flags += " --lock " + locked;
        }
        shop.run("replan " + from + flags + " -o " + to);
        JsonNode next = shop.json(to);
        Bars now = Shop.barsOf(next);
        assertEquals(all.minus(done).minus(now), Shop.bars(next.at("/changes/removed")));
        assertEquals(now.minus(all), Shop.bars(next.at("/changes/added")));
        assertEquals(
                Bars.NONE,
                now.minus(all).within(Bars.of(1, old.at("/history/lastBar").asLong())),
                "a number is used again");
        assertEquals(locked, now.within(locked));
        for (JsonNode pattern : old.get("patterns")) {
            Bars uncut = Shop.bars(pattern.get("bars")).minus(done);
            assertTrue(
                    touched.contains(pattern.get("material").asText())
                            || uncut.minus(now).isEmpty(),
                    "bars " + uncut + " changed by" + flags);
        }
        shop.labels(to).forEach((bar, labels) -> assertEquals(printed.getOrDefault(bar, labels), labels));
    }

    /** Does at the saw what a plan's labels say, and returns the parts that it made. */
    private List<String> cut(String file, Bars bars) throws IOException {
        JsonNode plan = shop.json(file);
        Map<Long, List<String>> labels = shop.labels(file);
        List<String> made = new ArrayList<>();
        for (JsonNode pattern : plan.get("patterns")) {
            JsonNode stock = plan.at("/job/stocks")
                    .valueStream()
                    .filter(any -> any.get("id").equals(pattern.get("stock")))
                    .findFirst()
                    .orElseThrow();
            for (long bar : labels.keySet().stream()
                    .filter(Shop.bars(pattern.get("bars")).within(bars)::contains)
                    .toList()) {
                long length = stock.get("length").asLong();
                if (stock.has("remnant")) {
                    assertEquals(length, shelves.remove(stock.get("id").asText()), stock + " is not on the rack");
                } else {
                    in += length;
                }
                made.addAll(saw(length, stock.path("trimStart").asLong(TRIM), labels.get(bar)));
            }
        }
        return made;
    }

    private List<String> saw(long length, long trim, List<String> labels) {
        List<String> made = new ArrayList<>();
        long left = length - 2 * trim;
        long kept = 0;
        for (String label : labels) {
            MatchResult code = CODE.matcher(label).results().findFirst().orElseThrow();
            long piece = Long.parseLong(code.group(3));
            if (code.group(1).equals("offcut")) {
                kept = piece;
                String id = OFFCUT.matcher(label)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1);
                assertThat(shelves.put(id, piece)).as(id + " is given twice").isNull();
            } else {
                left -= piece + KERF;
                owed.merge(code.group(2), -1L, Long::sum);
                made.add(code.group(2));
            }
        }
        assertThat(left).isGreaterThanOrEqualTo(-KERF);
        assertEquals(left >= LEAST_OFFCUT ? left : 0, kept);
        out += length - kept;
        return made;
    }

    /** A process takes a second to start, so most weeks make do with threads. */
    private List<Integer> bookAtOnce(List<String> plans, boolean asProcesses) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(plans.size());
        List<Callable<Integer>> bookings = plans.stream()
                .map(plan -> shop.words("render " + plan + BOOK))
                .<Callable<Integer>>map(words -> () ->
                        asProcesses ? process(words) : Invocation.of("", words).status())
                .toList();
        List<Integer> exits = new ArrayList<>();
        for (Future<Integer> booking : threads.invokeAll(bookings, 5, TimeUnit.MINUTES)) {
            exits.add(booking.get());
        }
        threads.shutdown();
        return exits;
    }

    private static int process(String[] words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(words));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }
}
