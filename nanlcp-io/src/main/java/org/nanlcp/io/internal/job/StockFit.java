package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Item;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.CutList;
import org.nanlcp.io.internal.cutlist.Entry;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.words.Text;

/** Checks that each piece of a cut list has a stock of its material that is long enough, and names the row if not. */
final class StockFit {
    private StockFit() {}

    static void check(List<Entry> entries, List<Item> items, List<Stock> stocks, Account account) {
        Map<Optional<String>, Optional<BigDecimal>> longest = new HashMap<>();
        for (int index = 0; index < items.size(); index++) {
            Item item = items.get(index);
            boolean first = !longest.containsKey(item.material());
            Optional<BigDecimal> room = longest.computeIfAbsent(
                    item.material(),
                    material -> stocks.stream()
                            .filter(stock -> stock.serves(item))
                            .map(Stock::length)
                            .max(BigDecimal::compareTo));
            if (room.isEmpty() && first) {
                account.problem(Diagnostic.of(
                        Code.NO_FIT, entries.get(index).row().place() + ": ", unserved(item), CutList.OR_PARTIAL));
            } else if (room.isPresent() && item.length().compareTo(room.get()) > 0) {
                String stock = "stock of " + item.material().map(Text::quoted).orElse("no material");
                account.problem(CutList.tooLong(stock, room.get())
                        .about(entries.get(index).row().place() + ": "
                                + item.length().toPlainString() + " "));
            }
        }
        account.check();
    }

    private static Object unserved(Item item) {
        return item.material()
                .<Object>map(name -> "no stock serves material " + Text.quoted(name)
                        + "; add a stock of that material, or one that names none")
                .orElse(List.of(
                        "the piece names no material, and every stock does; name one, or let any stock serve with ",
                        Setting.MATERIAL_COLUMN.mention("stock:none")));
    }
}
