package org.nanlcp.io.internal.research;

import java.util.regex.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Options;

/** Umetani's fibre and CUTGEN files: {@code L=} the stock length, {@code m=} the count, then lengths with their demands. */
public final class UmetaniFormat implements InputFormat {
    private static final Pattern STOCK = Pattern.compile("L\\s*=\\s*" + Lines.DECIMAL);
    private static final Pattern COUNT = Pattern.compile("m\\s*=\\s*" + Lines.WHOLE);
    private static final Pattern PAIR = Pattern.compile(Lines.DECIMAL + "\\s+" + Lines.WHOLE);

    @Override
    public String id() {
        return "umetani";
    }

    @Override
    public String description() {
        return "Umetani's fibre and CUTGEN instances, which begin with L= and m=";
    }

    @Override
    public boolean recognises(Input file) {
        return Lines.begin(file.text(), STOCK, COUNT);
    }

    @Override
    public void read(Input file, Options options, Sink sink) {
        Lines lines = new Lines(file.text());
        sink.stock(Stock.of(
                Lines.length(lines.take(STOCK, "L= and the stock length").group(1))));
        long count = lines.whole(COUNT, "m= and the number of lengths");
        Demands.read(lines, count, PAIR, "a length and its demand").giveTo(sink);
        lines.requireEnd();
    }
}
