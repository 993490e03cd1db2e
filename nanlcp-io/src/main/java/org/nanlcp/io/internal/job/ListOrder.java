package org.nanlcp.io.internal.job;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Item;
import org.nanlcp.io.internal.cutlist.CutList;
import org.nanlcp.io.internal.cutlist.Entry;
import org.nanlcp.io.internal.cutlist.Terms;
import org.nanlcp.io.internal.cutlist.layout.Document;
import org.nanlcp.io.internal.cutlist.roles.StockFacts;
import org.nanlcp.io.internal.cutlist.values.Limit;
import org.nanlcp.io.internal.cutlist.values.Tons;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.source.Source;

/** Reads one cut list as an order. */
final class ListOrder {
    private final Request request;
    private final StockSupply supply;

    /** The lists of one job share it, so that their weights come to one unit. */
    private final Amounts amounts = new Amounts();

    ListOrder(Request request, StockSupply supply) {
        this.request = request;
        this.supply = supply;
        if (request.earlier != null) {
            request.earlier.nameUnits(amounts);
        }
    }

    /**
     * Reads a workbook or a text.
     *
     * @param alone if not, its unit is not settled yet, and so neither is whether its pieces fit
     */
    Order read(Source source, Hints hints, @Nullable Length longest, boolean alone) {
        return request.mappings.read(source, hints, account -> {
            Document document = Document.of(source, longest, account);
            StockSupply stock = supply.orFrom(document, source.name);
            boolean ownStock = stock.isGiven() && !supply.isGiven();
            boolean mustFit = alone
                    && !request.isPartial()
                    && stock.rack().filter(rack -> rack.list != null).isEmpty()
                    && request.earlier == null;
            StockFacts facts = new StockFacts(ownStock ? stock.longest() : longest, stock.codes(), stock.isWound());
            CutList list = CutList.read(document.wanted, facts, mustFit, account);
            Order order = order(source.stem(), list, account);
            order.stockTable = ownStock ? stock : null;
            order.sharedWithStock.addAll(list.sharedWithStock());
            return order;
        });
    }

    private Order order(String name, CutList list, Account account) {
        List<Entry> entries = list.entries;
        Order order = new Order(
                name, list.notation.unit() == null ? null : list.notation.unit().symbol(), amounts);
        order.notation = list.notation;
        order.borrowsUnit = list.borrowsUnit;
        Tons tons = new Tons(account);
        // The unit of what is ordered comes before that of any limit.
        entries.stream()
                .map(entry -> entry.terms().amount())
                .filter(Objects::nonNull)
                .forEach(amount -> amounts.name(amount.kind(), amount.unit()));
        order.items = account.checked(
                () -> entries.stream().map(entry -> item(entry, order, tons)).toList());
        order.places = index -> {
            Row row = entries.get(index).row();
            return new Place("", row.place(), row.reference());
        };
        order.lists.put(account, entries);
        order.accounts.add(account);
        return order;
    }

    private Item item(Entry entry, Order order, Tons tons) {
        Terms terms = entry.terms();
        if (terms.amount() != null && terms.amount().unit() == null) {
            order.bareAmounts.add(terms.amount().kind());
        }
        if (entry.material() != null) {
            order.materials.putIfAbsent(entry.material().name(), entry.material());
        }
        Item item = terms.amount() != null
                ? amounts.item(entry.length(), terms.amount(), tons)
                : Item.of(entry.length(), entry.quantity() == null ? 0 : entry.quantity());
        Map<String, String> details = terms.details().get();
        item = item.withId(entry.label());
        item = entry.material() == null
                ? item
                : item.withMaterial(entry.material().name());
        for (Limit limit : terms.limits()) {
            item = limit.apply(item, amounts.units(tons));
        }
        return details.isEmpty() ? item : item.withDetails(details);
    }
}
