package org.nanlcp.io.internal.research;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Options;

/**
 * Falkenauer's files in the OR-Library: the number of instances, and for each a name, a line with the stock length, the
 * number of pieces and the best known number of stocks, and then a length on each line.
 */
public final class OrLibraryFormat implements InputFormat {
    private static final Pattern COUNT = Pattern.compile(Lines.WHOLE);
    private static final Pattern NAME = Pattern.compile("\\p{Alpha}[\\w.-]*");
    private static final Pattern SIZES = Pattern.compile(Lines.DECIMAL + "\\s+" + Lines.WHOLE + "\\s+\\d+");
    private static final Pattern LENGTH = Pattern.compile(Lines.DECIMAL);

    @Override
    public String id() {
        return "orlib";
    }

    @Override
    public String description() {
        return "the OR-Library's bin packing instances, by Falkenauer";
    }

    @Override
    public boolean recognises(Input file) {
        return Lines.begin(file.text(), COUNT, NAME, SIZES, LENGTH);
    }

    @Override
    public void read(Input file, Options options, Sink sink) {
        Lines lines = new Lines(file.text());
        long instances = lines.whole(COUNT, "the number of instances");
        for (long index = 1; index <= instances; index++) {
            sink.job(lines.take(NAME, "the name of instance " + index + " of " + instances)
                    .group());
            Matcher sizes =
                    lines.take(SIZES, "the stock length, the number of pieces and the best known number of stocks");
            sink.stock(Stock.of(Lines.length(sizes.group(1))));
            Demands.read(lines, Long.parseLong(sizes.group(2)), LENGTH, "a length")
                    .giveTo(sink);
        }
        lines.requireEnd();
    }
}
