package org.nanlcp.io.internal.research;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Options;

/**
 * Instances of whole numbers. BPPLIB and Scholl have the count, the stock length, and then a length, or a length and a
 * demand, on each line. VPSolver has the dimension before the stock length, and the count after it. Wäscher's files, and
 * Hard28, hold many instances of the first kind, each under a name in single quotes.
 */
public final class BppFormat implements InputFormat {
    private static final Pattern NAME = Pattern.compile("'\\s*([^'\\s][^']*)'");
    private static final Pattern NUMBER = Pattern.compile(Lines.WHOLE);
    private static final Pattern PAIR = Pattern.compile(Lines.WHOLE + "\\s+" + Lines.WHOLE);
    private static final Pattern PIECE = Pattern.compile(Lines.WHOLE + "(?:\\s+" + Lines.WHOLE + ")?");

    private record Instance(BigDecimal stock, Demands demands) {
        void giveTo(Sink sink) {
            sink.stock(Stock.of(stock));
            demands.giveTo(sink);
        }
    }

    @Override
    public String id() {
        return "bpp";
    }

    @Override
    public String description() {
        return "instances of BPPLIB, Scholl, Schwerin, Waescher and Gau, Hard28, and one-dimensional VPSolver";
    }

    /** Bare numbers may be a shop's list, so their count must be right, and each must fit the stock. */
    @Override
    public boolean recognises(Input file) {
        String name = file.name().toLowerCase(Locale.ROOT);
        if (name.endsWith(".bpp") || name.endsWith(".vbp")) {
            return true;
        }
        return !name.endsWith(".csv")
                && (Lines.begin(file.text(), NAME, NUMBER, NUMBER, PAIR)
                        || single(file.text())
                                .filter(instance -> instance.demands.fit(instance.stock))
                                .isPresent());
    }

    @Override
    public void read(Input file, Options options, Sink sink) {
        Lines lines = new Lines(file.text());
        if (!lines.is(NAME)) {
            single(file.text())
                    .orElseThrow(
                            () -> new InvalidInputException(
                                    "it is not a BPPLIB or one-dimensional VPSolver file; check the dimension, and that the count matches the lines"))
                    .giveTo(sink);
            return;
        }
        while (lines.hasNext()) {
            String name = lines.take(NAME, "the next instance's name in single quotes")
                    .group(1);
            sink.job(name.strip().replaceAll("\\s+", " "));
            long count = lines.whole(NUMBER, "the number of lengths");
            BigDecimal stock = BigDecimal.valueOf(lines.whole(NUMBER, "the stock length"));
            new Instance(stock, Demands.read(lines, count, PAIR, "a length and its demand")).giveTo(sink);
        }
    }

    private static Optional<Instance> single(String text) {
        return Lines.begin(text, NUMBER, NUMBER, PIECE)
                ? counted(text, true).or(() -> counted(text, false))
                : Optional.empty();
    }

    /** The instance, if its count is that of its lines or of its pieces. */
    private static Optional<Instance> counted(String text, boolean vpSolver) {
        Lines lines = new Lines(text);
        long count = lines.whole(NUMBER, "a count");
        BigDecimal stock = BigDecimal.valueOf(lines.whole(NUMBER, "the stock length"));
        if (vpSolver) {
            if (count != 1 || !lines.is(NUMBER)) {
                return Optional.empty();
            }
            count = lines.whole(NUMBER, "a count");
        }
        Demands demands = new Demands();
        long rows = 0;
        long pairs = 0;
        for (; lines.is(PIECE); rows++) {
            pairs += lines.is(PAIR) ? 1 : 0;
            demands.add(lines.take(PIECE, "a length"));
        }
        boolean counted = count == rows || (pairs == rows && count == demands.pieces());
        return rows > 0 && counted && !lines.hasNext() ? Optional.of(new Instance(stock, demands)) : Optional.empty();
    }
}
