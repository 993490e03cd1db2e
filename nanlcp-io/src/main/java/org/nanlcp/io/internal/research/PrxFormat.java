package org.nanlcp.io.internal.research;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.nanlcp.api.Cut;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Options;

/**
 * Greycon's pattern reduction instances. A file holds a machine's limits and a plan. The job is to cut that plan's pieces
 * from no more rolls, and the plan is its start.
 */
public final class PrxFormat implements InputFormat {
    private static final Pattern PARAMETER = Pattern.compile("PRX0\\s.*");

    /** Their products stay far within a long. */
    private static final Pattern NUMBERS = Pattern.compile("\\d{1,9}+(?:\\s++\\d{1,9}+)*+");

    private static final String STOCK = "roll";

    @Override
    public String id() {
        return "prx";
    }

    @Override
    public String description() {
        return "Greycon's pattern reduction instances, each with a plan to start from";
    }

    @Override
    public boolean recognises(Input file) {
        return Lines.begin(file.text(), PARAMETER, PARAMETER);
    }

    @Override
    public void read(Input file, Options options, Sink sink) {
        Lines lines = new Lines(file.text());
        parameter(lines, "Number of threads");
        long width = parameter(lines, "PM Max Width");
        sink.field("maxWaste", Long.toString(width - parameter(lines, "PM Min Width")));
        sink.field("maxPieces", Long.toString(parameter(lines, "PM Max out")));
        sink.field("maxDistinct", Long.toString(parameter(lines, "PM Max dist")));
        sink.field("runMultiple", Long.toString(parameter(lines, "Pat Mult")));
        long patterns = parameter(lines, "NPAT");
        long lengths = parameter(lines, "NPAR");
        lines.take(PARAMETER, "the run number");
        List<Long> sizes = section(lines, "PRX1", lengths);
        if (section(lines, "PRX2", lengths).stream().anyMatch(pack -> pack != 1)) {
            throw new InvalidInputException("PRX2 has a multi-pack other than 1, which cannot be read");
        }
        List<Long> runs = section(lines, "PRX3", patterns);
        List<Long> counts = section(lines, "PRX4", patterns * lengths);
        lines.requireEnd();
        long rolls = runs.stream().mapToLong(Long::longValue).sum();
        sink.stock(Stock.of(BigDecimal.valueOf(width)).withId(STOCK).withQuantity(rolls));
        givePlan(sizes, runs, counts, sink);
    }

    private static void givePlan(List<Long> sizes, List<Long> runs, List<Long> counts, Sink sink) {
        Demands demands = new Demands();
        List<org.nanlcp.api.Pattern> plan = new ArrayList<>();
        for (int pattern = 0; pattern < runs.size(); pattern++) {
            List<Cut> cuts = new ArrayList<>();
            for (int size = 0; size < sizes.size(); size++) {
                long count = counts.get(pattern * sizes.size() + size);
                if (count > 0) {
                    BigDecimal length = BigDecimal.valueOf(sizes.get(size));
                    cuts.add(new Cut(length, count));
                    demands.add(length, count * runs.get(pattern));
                }
            }
            plan.add(new org.nanlcp.api.Pattern(STOCK, null, runs.get(pattern), cuts));
        }
        demands.giveTo(sink);
        sink.start(plan);
    }

    private static long parameter(Lines lines, String name) {
        return lines.whole(Pattern.compile("PRX0\\s+(\\d{1,9})\\s*:\\s*" + name), "PRX0 with " + name);
    }

    private static List<Long> section(Lines lines, String name, long size) {
        lines.take(Pattern.compile(name), name);
        List<Long> numbers = new ArrayList<>();
        while (lines.is(NUMBERS)) {
            for (String digits : lines.take(NUMBERS, "numbers").group().split("\\s+", -1)) {
                numbers.add(Long.parseLong(digits));
            }
        }
        if (numbers.size() != size) {
            throw lines.wrong(name + " has " + numbers.size() + " numbers up to here, and must have " + size);
        }
        return numbers;
    }
}
