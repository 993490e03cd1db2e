package org.nanlcp.io.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.Entry;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.source.Source;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/**
 * The rows of a rack that are skipped, hidden or switched off. They are not cut, but stay on the rack. Each is switched
 * off there, since a row may have been skipped for being no remnant at all.
 *
 * @param account that of the rack's first reading, which left them out
 */
record SetAside(Source source, Account account) {
    /** Reads the rack once more, with those rows. They have no say in the job, so a fault in them is only a warning. */
    List<Remnant> remnants(LengthNotation notation, Amounts amounts) {
        List<Row> rows = account.rowsSetAside();
        Set<String> references = rows.stream().map(Row::reference).collect(Collectors.toSet());
        List<Remnant> remnants = new ArrayList<>();
        if (rows.isEmpty()) {
            return remnants;
        }
        try {
            StockList whole = StockList.read(
                    source, new Account(source.name, account.hints().restoring(rows)));
            List<Stock> stocks = whole.stocks(notation, List.of(), amounts, new ArrayList<>());
            for (int index = 0; index < stocks.size(); index++) {
                Entry entry = whole.list().entries.get(index);
                if (references.contains(entry.row().reference())) {
                    remnants.add(switchedOff(Remnant.of(null, entry, stocks.get(index), whole.unitOr(notation))));
                }
            }
        } catch (InvalidInputException e) {
            account.warn(
                    "a new rack cannot keep " + Account.name(rows) + ": ",
                    e.diagnostics().get(0).parts());
        }
        return remnants;
    }

    private static Remnant switchedOff(Remnant remnant) {
        Map<String, String> texts = new LinkedHashMap<>(remnant.details());
        String column = texts.keySet().stream()
                .filter(name -> Phrase.of(name).isOnly(Concept.INCLUDE))
                .findFirst()
                .orElse("include");
        texts.put(column, "no");
        return remnant.withDetails(texts);
    }
}
