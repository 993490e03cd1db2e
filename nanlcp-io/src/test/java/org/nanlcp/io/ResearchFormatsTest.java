package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nanlcp.io.Orders.pieces;
import static org.nanlcp.io.Orders.read;
import static org.nanlcp.io.Orders.readAll;
import static org.nanlcp.io.Orders.stock;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.Job;

class ResearchFormatsTest {
    private static final String NAMED = "'BPP    14'\n  2\n 1000\n 696  1\n 68  2\n'TEST0049'\n 1\n 500\n 120 7\n\n";
    private static final String OR_LIBRARY = "2\n u3_00 \n 150 3 1\n42\n69\n42\n t2_00 \n 100.0 2 1\n36.6\n43.0\n";
    private static final String UMETANI = "L= 1000\nm= 2\n197.00\t14\n116.50\t4\n";
    private static final String PRX = """
             PRX0    4  : Number of threads
             PRX0 1400  : PM Max Width
             PRX0 1000  : PM Min Width
             PRX0   10  : PM Max out
             PRX0    6  : PM Max dist
             PRX0    2  : Pat Mult
             PRX0    2  : NPAT
             PRX0    3  : NPAR
             PRX0 001   : Run number
             PRX1
               550   460
               380
             PRX2
                 1     1     1
             PRX3
                 2     4
             PRX4
                 1     1     1
                 2     0     0
            """;

    private static List<String> jobs(String name, String text, ReadOptions options) {
        return readAll(options, name, text).stream()
                .map(job -> job.name() + " from " + job.job().stocks().get(0).id() + ": " + pieces(job.items()))
                .toList();
    }

    @Test
    void namedInstancesAreABatch() {
        List<String> expected = List.of("BPP 14 from 1000: 696x1 68x2", "TEST0049 from 500: 120x7");
        assertThat(jobs("hard28", NAMED, new ReadOptions())).isEqualTo(expected);
        assertThat(jobs("x.csv", NAMED, new ReadOptions().hint("inputFormat", "bpp")))
                .isEqualTo(expected);
        assertThat(read(NAMED, new ReadOptions()).isOfBatch()).isTrue();
        assertThat(readAll(new ReadOptions(), "twice", NAMED + NAMED))
                .extracting(Reading::name)
                .containsExactly("BPP 14", "TEST0049", "BPP 14 (2)", "TEST0049 (2)");
    }

    @Test
    void soAreThoseOfTheOrLibrary() {
        assertThat(jobs("binpack.txt", OR_LIBRARY, new ReadOptions()))
                .containsExactly("u3_00 from 150: 42x2 69x1", "t2_00 from 100: 36.6x1 43x1");
    }

    @Test
    void umetanisFilesHoldOneJob() {
        assertThat(jobs("fiber06.txt", UMETANI, new ReadOptions()))
                .containsExactly("fiber06 from 1000: 197x14 116.5x4");
        Reading reading = read(UMETANI, stock("900"));
        assertThat(reading.isOfBatch()).isFalse();
        assertThat(reading.job().stocks().get(0).id()).isEqualTo("900");
        assertThat(reading.notes()).containsExactly("order: umetani format");
    }

    @Test
    void aCountMayBeThatOfThePieces() {
        assertThat(jobs("x.txt", "5\n100\n40 2\n25 3\n", new ReadOptions())).containsExactly("x from 100: 40x2 25x3");
    }

    @Test
    void aPatternReductionFileGivesItsRulesAndItsPlan() {
        Job job = read(PRX, new ReadOptions()).job();
        assertThat(pieces(job.items())).isEqualTo("550x10 460x2 380x2");
        assertThat(job.stocks().get(0).quantity()).hasValue(6);
        assertThat(job.maxWaste().orElseThrow()).isEqualByComparingTo("400");
        assertThat(job.maxPieces()).hasValue(10);
        assertThat(job.maxDistinct()).hasValue(6);
        assertThat(job.runMultiple()).isEqualTo(2);
        assertThat(job.start()).extracting(pattern -> pattern.repeat()).containsExactly(2L, 4L);
        assertThat(read(PRX, stock("1500")).job().start()).isEmpty();
    }

    @Test
    void aCountThatIsWrongIsAnErrorWithItsLine() {
        assertThatThrownBy(() -> read(NAMED.replace("  2\n 1000", "  3\n 1000"), new ReadOptions()))
                .hasMessage("order: line 6: expected a length and its demand (3 of 3)");
        assertThatThrownBy(() -> read(OR_LIBRARY + "12\n", new ReadOptions()))
                .hasMessage("order: line 11: there are more lines than the counts above say");
        assertThatThrownBy(() -> read(UMETANI.replace("m= 2", "m= 3"), new ReadOptions()))
                .hasMessageStartingWith("order: it ends after line 4");
        assertThatThrownBy(() -> read(PRX + " 1\n", new ReadOptions())).hasMessageContaining("PRX4 has 7 numbers");
        assertThatThrownBy(() -> jobs("x.bpp", "4\n100\n40\n", new ReadOptions()))
                .hasMessageContaining("it is not a BPPLIB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2\n36\n48\n96\n", "1200\n800\n900\n", "1200 2\n800 4\n"})
    void aPlainListIsNoInstance(String list) {
        assertThat(read(list, stock("6000")).notes()).noneMatch(note -> note.contains("format"));
    }

    @Test
    void aListWithTheShapeOfAnInstanceIsAnAssumptionOnceAStockIsGiven() {
        String list = "3\n96\n48\n36\n24\n";
        assertThat(read(list, stock("120")).warnings())
                .singleElement()
                .asString()
                .contains("inputFormat=list would read every line as a piece");
        assertThat(pieces(read(list, stock("120").hint("inputFormat", "list")).items()))
                .isEqualTo("3x1 96x1 48x1 36x1 24x1");
        assertThat(read(list, stock("120").hint("inputFormat", "bpp")).warnings())
                .isEmpty();
        assertThat(jobs("x.csv", list, stock("120"))).containsExactly("x from 120: 3x1 96x1 48x1 36x1 24x1");
    }
}
