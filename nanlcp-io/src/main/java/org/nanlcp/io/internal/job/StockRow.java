package org.nanlcp.io.internal.job;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/**
 * A row of a rack or a stock list, with all that must be written back.
 *
 * @param stock as the job sees it: in its unit, and for its materials. Its id is not yet one of its own
 * @param written its length and trims in the row's own unit, so that a conversion never changes what stays
 * @param unit that unit, if it is known
 * @param held whether it is set aside, and may not be cut
 */
public record StockRow(
        Stock stock,
        Stock written,
        @Nullable Unit unit,
        @Nullable String label,
        @Nullable String material,
        @Nullable Price price,
        boolean held) {
    /** A row for a stock that no file lists yet. */
    public static StockRow of(Stock stock, @Nullable Unit unit) {
        Price price = stock.cost().map(each -> new Price(each, null, false)).orElse(null);
        return new StockRow(
                stock,
                stock,
                unit,
                StockName.of(stock).orElse(null),
                stock.materials().stream().findFirst().orElse(null),
                price,
                false);
    }

    public StockRow counted(long count) {
        return with(stock.withQuantity(count));
    }

    /** The same, with its material as a file spells it. */
    public StockRow spelt(String spelling) {
        return new StockRow(stock, written, unit, label, spelling, price, held);
    }

    StockRow with(Stock other) {
        return new StockRow(other, written, unit, label, material, price, held);
    }

    /** A row that was set aside is switched off in the file, since it may have been skipped for being no stock. */
    public StockRow switchedOff() {
        Map<String, String> texts = new LinkedHashMap<>(stock.details());
        String column = texts.keySet().stream()
                .filter(name -> Phrase.of(name).isOnly(Concept.INCLUDE))
                .findFirst()
                .orElse("include");
        texts.put(column, "no");
        return new StockRow(stock.withDetails(texts), written, unit, label, material, price, true);
    }
}
