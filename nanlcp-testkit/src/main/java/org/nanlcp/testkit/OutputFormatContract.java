package org.nanlcp.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.OutputFormat;
import org.nanlcp.core.Nanlcp;

/** Checks an output format on every kind of result. Whether a machine accepts its files is for your own tests. */
public abstract class OutputFormatContract extends PluginContract<OutputFormat> {
    private static final String ODD_LABEL = "<b>\"T\u00fcr\"; =1+1,\n\t%s {0} \\ \u6728\ud83e\udeb5";

    private final Nanlcp solver =
            Nanlcp.create(Settings.builder().threads(1).workLimit(100_000).build());

    protected OutputFormatContract() {}

    @Test
    public void namesItsExtensions() {
        plugin().extensions()
                .forEach(extension -> assertTrue(
                        extension.matches("[a-z0-9_-]+"), "\"" + extension + "\" is not lower case, or has a dot"));
    }

    @Test
    public void writesEveryKindOfResult() throws IOException {
        Job ordinary = job("door", 7);
        Job infeasible = ordinary.toBuilder()
                .stocks(List.of(Stock.of(6000).withQuantity(1)))
                .build();
        List<JobResult> results = new ArrayList<>(
                List.of(solved(ordinary), solved(job(ODD_LABEL, 7)), solved(infeasible), new Failure()));
        if (plugin().writesCurves()) {
            results.add(JobResult.of(solver.tradeoff(ordinary, Monitor.NONE)));
        }
        for (JobResult result : results) {
            assertDoesNotThrow(() -> write(List.of(result)), "the result \"" + result.name() + "\"");
        }
        assertTrue(write(results).length > 0, "it wrote nothing");
    }

    @Test
    public void leavesNoPlanOut() throws IOException {
        JobResult first = solved(job("door", 7));
        assertFalse(
                Arrays.equals(write(List.of(first)), write(List.of(first, solved(job("frame", 70))))),
                "a second plan changes nothing");
        assertFalse(
                Arrays.equals(write(List.of(first)), write(List.of(solved(job("frame", 70))))),
                "two different plans give the same bytes");
    }

    /** A decimal comma that depends on the user's computer is the commonest fault of a machine's file. */
    @Test
    public void givesTheSameBytesInAnyLocale() throws IOException {
        List<JobResult> results = List.of(solved(job("door", 7)));
        byte[] first = writeIn(Locale.US, results);
        byte[] german = writeIn(Locale.GERMANY, results);
        // A file may hold the time at which it was written, and then there is nothing to compare.
        if (Arrays.equals(first, writeIn(Locale.US, results))) {
            assertArrayEquals(first, german, "the bytes depend on the locale");
        }
    }

    private byte[] writeIn(Locale locale, List<JobResult> results) throws IOException {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        try {
            Locale.setDefault(Locale.Category.FORMAT, locale);
            return write(results);
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }

    private JobResult solved(Job job) {
        return JobResult.of(solver.solve(job));
    }

    private static Job job(String label, long quantity) {
        return Job.builder()
                .name(label)
                .unit("mm")
                .stock(6000)
                .kerf(new BigDecimal("3.2"))
                .setupCost(0.5)
                .item(Item.of(2100.5, quantity).withId(label).withMaterial(label))
                .item(Item.of(830.25, 2 * quantity).withMaterial(label))
                .build();
    }

    private byte[] write(List<JobResult> results) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("the stream must stay open");
            }
        };
        plugin().write(results, Options.DEFAULTS, out);
        return out.toByteArray();
    }

    /** A job of a batch that could not be read. */
    private record Failure(String name, List<Plan> plans, Optional<Tradeoff> curve, Optional<String> error)
            implements JobResult {
        Failure() {
            this("unreadable", List.of(), Optional.empty(), Optional.of("row 3: the length is missing"));
        }
    }
}
