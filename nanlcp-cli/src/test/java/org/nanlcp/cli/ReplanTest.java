package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.JsonWriter;
import org.nanlcp.io.Notation;
import org.nanlcp.io.PlanReader;
import org.nanlcp.io.ReadOptions;

class ReplanTest {
    private Shop shop;

    @BeforeEach
    void openShop(@TempDir Path folder) {
        shop = new Shop(folder);
    }

    private void solve(String rows, String flags) throws IOException {
        shop.write("order.csv", "Part,Material,Length (mm),Qty\n" + rows.replace(' ', '\n'));
        shop.run("solve order.csv -o a.plan " + flags);
    }

    private JsonNode replan(String flags) throws IOException {
        return shop.run("replan " + flags + " --format json").json();
    }

    private static String changes(JsonNode plan) {
        return Stream.of("kept", "removed", "added")
                .map(name -> name + " " + Shop.bars(plan.at("/changes/" + name)))
                .collect(Collectors.joining("; "));
    }

    @Test
    void aRecutComesFromTheOffcutOfADoneBarAndARushComesFirst() throws IOException {
        solve("a,Oak,2000,1 b,Ash,4000,2", "--stock 6000 --min-offcut 100");
        JsonNode plan = replan("a.plan --done 1 --recut a --rush -o b.plan");
        String id = shop.json("a.plan").get("id").asText();
        assertEquals("kept 2-3; removed ; added 4", changes(plan));
        assertEquals(
                id.substring(0, 6) + "-1 [[4,4]] [[1,1]] 2",
                plan.at("/patterns/0/stock").asText() + " " + plan.at("/patterns/0/bars") + " " + plan.get("done") + " "
                        + plan.get("cost"));
        assertThat(plan.get("id").asText()).startsWith(id + "-");
        shop.run("render b.plan --labels new.html --label-bars new");
        assertThat(shop.text("new.html")).contains("Bar 4").doesNotContain("Bar 2");
        assertEquals("kept 2-3; removed ; added 5", changes(replan("b.plan --done 1,4 --recut a:1")));
    }

    @Test
    void leastCostComesBeforeKeepingAndALockBeforeBoth() throws IOException {
        solve("a,Oak,3500,1 b,Oak,2000,1 c,Oak,5900,1", "--stock 6000");
        shop.write("more.csv", "Part,Material,Length (mm),Qty\nd,Oak,2500,1\ne,Oak,4000,1\n");
        String mixed = Shop.bars(shop.json("a.plan")
                        .get("patterns")
                        .valueStream()
                        .filter(pattern -> pattern.get("cuts").size() == 2)
                        .findFirst()
                        .orElseThrow()
                        .get("bars"))
                .toString();
        JsonNode free = replan("a.plan more.csv");
        assertEquals(
                "optimal 3 " + mixed,
                free.get("status").asText() + " " + free.get("cost") + " " + Shop.bars(free.at("/changes/removed")));
        JsonNode locked = replan("a.plan more.csv --lock " + mixed);
        assertEquals(
                "feasible 4 3",
                locked.get("status").asText() + " " + locked.get("cost") + " " + locked.get("lowerBound"));
    }

    @Test
    void anUntouchedMaterialKeepsItsBarsEvenIfAnOffcutWouldNowBeCheaper() throws IOException {
        shop.write(
                "job.json",
                "{\"stocks\":[{\"length\":6000}],\"items\":[{\"length\":2000,\"quantity\":2}],\"minOffcut\":100}");
        shop.write("plan.json", "[{\"stock\":\"6000\",\"repeat\":2,\"cuts\":[{\"length\":2000,\"count\":1}]}]");
        shop.run("render job.json plan.json -o a.plan");
        JsonNode plan = replan("a.plan --done 1");
        assertEquals(
                "kept 2; removed ; added  feasible 0 Item 1",
                changes(plan) + " " + plan.get("status").asText() + " " + plan.get("lowerBound") + " "
                        + plan.at("/items/0/id").asText());
    }

    @Test
    void whatIsLeftMayBeNothingAndCanStillBeBookedAndRecut() throws IOException {
        solve("a,Oak,4000,2", "--stock 6000 --min-offcut 100");
        assertEquals(
                "kept ; removed 2; added ",
                changes(replan("a.plan --done 1 --cancel a -o b.plan -o b.html --labels l.html")));
        shop.run("render b.plan --stock-out rack.csv");
        assertThat(shop.rows("rack.csv"))
                .extracting(row -> row.get("length (mm)"))
                .containsExactly("2000");
        assertEquals("kept ; removed ; added 3", changes(replan("b.plan --recut a")));
    }

    @Test
    void aRunThatIsUnderWayIsCutToItsEndAndNewRunsAreWhole() throws IOException {
        solve("a,Oak,3000,12", "--stock 6000 --min-run 4 --run-multiple 2");
        shop.write("more.csv", "Part,Material,Length (mm),Qty\nb,Oak,1500,4\n");
        assertThat(shop.attempt("replan a.plan --done 1-3").err()).contains("bars 3-4 are one bundle");
        assertEquals("kept 5-6; removed ; added 7-10", changes(replan("a.plan more.csv --done 1-4 -o b.plan")));
        assertEquals(4, replan("b.plan --done 5-6").at("/job/minRun").asInt());
    }

    @Test
    void partsAreFoundByLengthAndAWholeCustomerIsCancelledAtOnce() throws IOException {
        shop.write("order.csv", "Part,Customer,Length (mm),Qty\na,Hotel,4000,1\nb,Hotel,4100,1\nc,School,4200,1\n");
        shop.run("solve order.csv --stock 6000 -o a.plan");
        JsonNode plan = replan("a.plan --cancel @Hotel --recut @4200");
        assertEquals(
                "1 c 2",
                plan.get("items").size() + " " + plan.at("/items/0/id").asText() + " " + plan.at("/items/0/ordered"));
        assertThat(shop.run("replan a.plan order.csv").err()).contains("an order of this name is in the plan already");
    }

    @Test
    void anOrderByWeightKeepsItsUnitAndARecutItsWeight() throws IOException {
        shop.write("order.csv", "Order,Width (mm),Qty (kg)\nK1,500,8000\n");
        shop.write("more.csv", "Order,Width (mm),Qty (t)\nK2,500,4\n");
        shop.run("solve order.csv --stock 1000 --stock-weight 8000 -o a.plan");
        replan("a.plan --done 1 -o b.plan");
        assertThat(replan("b.plan more.csv --recut K1").get("items").findValuesAsText("deliveredWeight"))
                .containsExactly("4000", "4000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --done 1-9             | --done: the plan has no bars 4-9; its bars are 1-3
            --lock 0               | --lock: the plan has no bar 0
            --done 2-x             | --done: "2-x" is no bar or range of bars
            --recut zz             | --recut: the plan has no part "zz"
            --recut b:0            | --recut: the count is 0; it must be 1 or more
            --recut a              | "a" names 2 parts; write one of "a@4000", "a@5000"
            --cancel b:2           | only 1 piece is open
            --done 1-3 --cancel b  | none of its pieces is open
            --lock 1-3 --cancel b  | cannot stay
            --lock 1-3 --trim 600  | is longer than any stock
            """)
    void aMistakeIsNamedAndNothingIsWritten(String flags, String message) throws IOException {
        solve("a,Oak,4000,1 a,Oak,5000,1 b,Oak,4500,1", "--stock 6000");
        Invocation run = shop.attempt("replan a.plan -o b.plan " + flags);
        assertEquals(2, run.status(), run.err());
        assertThat(run.err()).contains(message);
        assertThat(shop.folder().resolve("b.plan")).doesNotExist();
    }

    /** Every choice of old bars is tried, with the best plan for what it leaves. */
    @Test
    void keepsAsManyBarsAsAnyPlanOfLeastCost() throws IOException {
        int lost = 0;
        for (long seed = 0; seed < Integer.getInteger("jobs", 80) / 4; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Supplier<String> row = () ->
                    "p" + random.nextInt(1_000_000) + ",Oak," + random.nextInt(4, 15) + "," + random.nextInt(1, 4);
            solve(
                    Stream.generate(row).limit(4).collect(Collectors.joining(" ")),
                    "--stock 20:3 --setup-cost " + random.nextInt(2));
            shop.write("more.csv", "Part,Material,Length (mm),Qty\n" + row.get() + "\n");
            JsonNode plan = replan("a.plan more.csv");
            shop.write("job.json", plan.get("job").toString());
            Job job = JobReader.read(shop.folder().resolve("job.json"), new ReadOptions())
                    .get(0)
                    .job();
            List<Pattern> old = PlanReader.of(shop.folder().resolve("a.plan")).patternsFor("order", Notation.of(job));
            assertThat(plan.get("cost").decimalValue())
                    .isEqualByComparingTo(BruteForce.solve(job).orElseThrow().cost());
            assertThat(Shop.bars(plan.at("/changes/kept")).count())
                    .as("seed " + seed)
                    .isGreaterThanOrEqualTo(
                            mostKept(job, old, List.of(), plan.get("cost").decimalValue()));
            lost += plan.at("/changes/removed").size();
        }
        assertThat(lost).isPositive();
    }

    private static long mostKept(Job job, List<Pattern> undecided, List<Pattern> kept, BigDecimal cost) {
        if (!undecided.isEmpty()) {
            Pattern next = undecided.get(0);
            return LongStream.rangeClosed(0, next.repeat())
                    .map(bars -> mostKept(
                            job,
                            undecided.subList(1, undecided.size()),
                            Stream.concat(
                                            kept.stream(),
                                            Stream.of(new Pattern(next.stock(), "Oak", bars, next.cuts()))
                                                    .filter(any -> bars > 0))
                                    .toList(),
                            cost))
                    .max()
                    .orElseThrow();
        }
        Map<BigDecimal, Long> left = new TreeMap<>();
        job.items().forEach(item -> left.merge(item.length(), item.quantity(), Long::sum));
        kept.forEach(pattern ->
                pattern.cuts().forEach(cut -> left.merge(cut.length(), -cut.count() * pattern.repeat(), Long::sum)));
        left.values().removeIf(pieces -> pieces == 0);
        Job rest = job.toBuilder()
                .items(left.entrySet().stream()
                        .map(order -> Item.of(order.getKey(), order.getValue()))
                        .toList())
                .build();
        long bars = kept.stream().mapToLong(Pattern::repeat).sum();
        BigDecimal total = BruteForce.solve(rest)
                .orElseThrow()
                .cost()
                .add(BigDecimal.valueOf(3 * bars + job.setupCost().longValue() * kept.size()));
        return total.compareTo(cost) <= 0 ? bars : 0;
    }

    /** Under any rules, cutting some bars changes none of the others, and no bound passes the optimum of what is left. */
    @Test
    void carriesOnUnderAnyMixOfRules() throws IOException {
        int planned = 0;
        for (long seed = 0; seed < Integer.getInteger("jobs", 80); seed++) {
            Job job = RandomJobs.tinyOrder(seed);
            shop.write("job.json", JsonWriter.render(job));
            if (shop.attempt("solve job.json -o a.plan").status() != 0) {
                continue;
            }
            Bars all = Shop.barsOf(shop.json("a.plan"));
            Bars done = all.first(
                    new SplittableRandom(seed).nextLong(all.count() / job.runMultiple() + 1) * job.runMultiple());
            String progress = "a.plan" + (done.isEmpty() ? "" : " --done " + done);
            JsonNode plan = replan(progress + " -o b.plan");
            assertEquals("kept " + all.minus(done) + "; removed ; added ", changes(plan), "seed " + seed);
            assertEquals(plan, shop.run("render b.plan --format json").json(), "seed " + seed);
            Invocation recut = shop.attempt("replan " + progress + " --recut Item_1 --rush --format json");
            assertThat(recut.status()).as("seed " + seed + recut.err()).isIn(0, 2, 3, 4);
            if (recut.status() == 0) {
                planned++;
                shop.write("rest.json", recut.json().get("job").toString());
                Job rest = JobReader.read(shop.folder().resolve("rest.json"), new ReadOptions())
                        .get(0)
                        .job();
                BruteForce.solve(rest)
                        .filter(best -> !job.partial())
                        .ifPresent(best -> assertThat(assertDoesNotThrow(recut::json)
                                        .get("lowerBound")
                                        .asDouble())
                                .as(JsonWriter.render(rest))
                                .isLessThanOrEqualTo(best.cost().doubleValue() + 1e-9));
            }
        }
        assertThat(planned).isGreaterThan(30);
    }
}
