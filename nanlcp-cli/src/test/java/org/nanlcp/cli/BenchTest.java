package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    /** SHP cuts no surplus, and takes 2 rolls in 2 patterns. With one piece over, 2 rolls of one pattern do. */
    private static final String JOB = """
            {"name":"%s","stocks":[{"length":10}],"setupCost":8,"overrun":"any","items":[{"length":5,"quantity":3}]}
            """;

    @TempDir
    Path folder;

    private Invocation bench(String jobs, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("jobs.jsonl"), jobs);
        return Invocation.of(
                "",
                Stream.concat(
                                Stream.of("bench", file.toString(), "--time-limit", "60"),
                                Stream.of(flags.split(" ", -1)))
                        .toArray(String[]::new));
    }

    @Test
    void theHelpStatesItsOwnTimeLimit() {
        assertThat(Invocation.of("", "bench", "--help").out()).contains("Most need less. Default: 1.");
        assertThat(Invocation.of("", "solve", "--help").out()).contains("Most need less. Default: 10.");
    }

    @Test
    void methodsStandSideBySideWithThePerCentBetweenThem() throws IOException {
        Invocation run = bench(JOB.formatted("bars-1") + JOB.formatted("bars-2"), "--method best,shp --cost-at 1");
        assertThat(run.out().replaceAll(" +", " "))
                .containsSubsequence(
                        "Method best, shp, 2 jobs",
                        "| Rolls | best | shp | % vs shp |",
                        "| bars | 2.00 | 2.00 | 0.00 |",
                        "| Setups |",
                        "| bars | 1.00 | 2.00 | -50.00 |",
                        "| Cost |",
                        "| bars | 10.00 | 18.00 | -44.44 |",
                        "| Cost at 1 |",
                        "| all | 3.00 | 4.00 | -25.00 |");
        assertEquals(0, run.status());
    }

    @Test
    void csvHasOneHeaderAndARowForEachJobMethodAndSetupCost() throws IOException {
        Invocation run = bench(JOB.formatted("=a,\\\"b"), "--method best,shp --setup-cost 8,0.5 --format csv");
        assertThat(run.out().replaceAll(",\\d+\\.\\d{3},", ",s,").lines())
                .containsExactly(
                        "name,method,setupCost,status,seconds,cost,lowerBound,stockUsed,patternCount",
                        "\"'=a,\"\"b\",best,8,optimal,s,10,10,2,1",
                        "\"'=a,\"\"b\",shp,8,feasible,s,18,10,2,2",
                        "\"'=a,\"\"b\",best,0.5,optimal,s,2.5,2.5,2,1",
                        "\"'=a,\"\"b\",shp,0.5,feasible,s,3,2.5,2,2");
    }

    @Test
    void aJobWithoutAPlanHasARowButIsInNoMean() throws IOException {
        String jobs = JOB.formatted("bars") + JOB.formatted("short").replace("10}", "10,\"quantity\":1}");
        Invocation csv = bench(jobs, "--format csv");
        assertThat(csv.out()).containsPattern("short,best,8,infeasible,[\\d.]+,,,,\n");
        assertEquals(3, csv.status());
        assertThat(bench(jobs, "--method best,kombi").out().replaceAll(" +", " "))
                .contains("| short | - | - | - |", "| all | 2.00 | 2.00 | 0.00 |");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method shp,papre | Did you mean "paper"?
            --format xlsx | csv
            --cost-at=-1 | 0 or more
            --format csv --overrun lots | is not a count
            --cost-at 5 --format csv | cannot go with
            """)
    void aBadFlagEndsItBeforeAnyWork(String flags, String message) throws IOException {
        Invocation run = bench(JOB.formatted("bars"), flags);
        assertThat(run.err()).contains(message);
        assertEquals("2 ", run.status() + " " + run.out());
    }

    @Test
    void aJobThatAMethodRefusesIsNamed() throws IOException {
        Invocation run = bench(JOB.formatted("few").replace("10}", "10,\"quantity\":9}"), "--method best,shp");
        assertEquals(2, run.status());
        assertThat(run.err()).contains("few: the method shp cannot honour the stock quantities");
    }

    @Test
    void aPublishedMethodThatIsCutShortGetsAWarning() throws IOException {
        String line = "bench --class 6 --count 1 --setup-cost 100 --time-limit 600 --method ";
        assertThat(Invocation.line("", line + "paper --work-limit 200000").err())
                .contains("cut the method paper short");
        assertEquals("", Invocation.line("", line + "shp").err());
    }
}
