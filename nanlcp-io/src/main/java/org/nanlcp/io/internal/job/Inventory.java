package org.nanlcp.io.internal.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.source.RackLedger;

/**
 * What a rack or a stock list holds: all that it takes to book a plan on it, and to write it again.
 *
 * @param isRack if not, it is a stock list, in which a row stays when its count comes to 0
 */
public record Inventory(boolean isRack, List<StockRow> rows, RackLedger ledger) {
    /** The rows that may be cut, as stocks with ids that none of some others has. */
    List<Stock> stocks(List<Stock> others, Predicate<Stock> wanted) {
        Set<String> ids = others.stream().map(Stock::id).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> copies = new HashMap<>();
        List<Stock> stocks = new ArrayList<>();
        for (StockRow row : rows) {
            Stock stock = row.stock();
            String name = row.label() != null ? row.label() : stock.isRemnant() ? StockName.ofRemnant(stock) : null;
            String id = name;
            while (name != null && !row.held() && !ids.add(id)) {
                id = name + "#" + (1 + copies.merge(name, 1, Integer::sum));
            }
            if (!row.held() && wanted.test(stock)) {
                boolean madeUp = row.label() != null
                        && !row.label().equals(id)
                        && !stock.details().containsValue(row.label());
                stocks.add((madeUp ? withLabel(stock, Objects.requireNonNull(row.label())) : stock).withId(id));
            }
        }
        return stocks;
    }

    private static Stock withLabel(Stock stock, String label) {
        Map<String, String> details = new LinkedHashMap<>(stock.details());
        details.put(StockName.LABEL, label);
        return stock.withDetails(details);
    }
}
