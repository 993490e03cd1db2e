package org.nanlcp.testkit;

import static org.nanlcp.testkit.Wrong.assertCaught;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.OutputFormat;

class WrongFormatsTest {
    private static class Printing extends Wrong implements OutputFormat {
        private final Function<List<JobResult>, String> text;

        Printing(Function<List<JobResult>, String> text) {
            this.text = text;
        }

        @Override
        public void write(List<JobResult> results, Options options, OutputStream out) throws IOException {
            out.write(text.apply(results).getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void countingOnAPlan() {
        assertCaught(
                "unreadable",
                Suites.format(new Printing(
                        results -> results.get(0).plans().get(0).cost().toString()))::writesEveryKindOfResult);
    }

    @Test
    void takingALabelForATemplate() {
        assertCaught(
                "=1+1",
                Suites.format(
                        new Printing(results -> String.format(results.get(0).name())))::writesEveryKindOfResult);
    }

    @Test
    void writingOnlyTheFirstPlan() {
        assertCaught(
                "a second plan",
                Suites.format(new Printing(results -> results.get(0).name()))::leavesNoPlanOut);
    }

    @Test
    void followingTheLocale() {
        assertCaught(
                "the locale",
                Suites.format(new Printing(results -> String.format("%.1f", 2100.5)))::givesTheSameBytesInAnyLocale);
    }

    @Test
    void closingTheStreamOrADottedExtension() {
        OutputFormatContract suite = Suites.format(new Printing(results -> "") {
            @Override
            public void write(List<JobResult> results, Options options, OutputStream out) throws IOException {
                out.close();
            }

            @Override
            public List<String> extensions() {
                return List.of(".SAW");
            }
        });
        assertCaught("stay open", suite::leavesNoPlanOut);
        assertCaught("has a dot", suite::namesItsExtensions);
    }
}
