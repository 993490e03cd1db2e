package org.nanlcp.io.internal.history;

import java.util.Map;
import java.util.Optional;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** What a person calls a stock. Its id may be made up, from its length or from a label that others have too. */
public final class StockName {
    /** The detail that holds a label which several stocks have, if no column of its own does. */
    public static final String LABEL = "label";

    /** The details that a rack gives an offcut: its own id, and its parent's. */
    public static final String ID = "ID";

    public static final String FROM = "From";

    private StockName() {}

    /** Its label; empty if it has none. */
    public static Optional<String> of(Stock stock) {
        String stem = stem(stock);
        return stem.equals(length(stock)) || stem.equals(ofRemnant(stock))
                ? Optional.empty()
                : Optional.of(stock.details().containsValue(stem) ? stem : stock.id());
    }

    /** Its id on the rack, or else its label, or else its length. */
    public static String orLength(Stock stock) {
        return detail(stock, ID).or(() -> of(stock)).orElseGet(() -> stem(stock));
    }

    /** The id of a remnant with no label. */
    public static String ofRemnant(Stock stock) {
        return "remnant " + length(stock);
    }

    /** A detail whose heading is this, in any case. */
    public static Optional<String> detail(Stock stock, String heading) {
        return stock.details().entrySet().stream()
                .filter(detail -> detail.getKey().equalsIgnoreCase(heading))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Whether two stocks, of two readings, may be the same bars: alike in all that a plan depends on, and in name. */
    public static boolean areAlike(Stock one, Stock other) {
        return one.length().compareTo(other.length()) == 0
                && one.trimStart().map(Decimals::plain).equals(other.trimStart().map(Decimals::plain))
                && one.trimEnd().map(Decimals::plain).equals(other.trimEnd().map(Decimals::plain))
                && (of(one).equals(of(other)) || identity(one).equals(identity(other)));
    }

    /** Its label, unless that only says where it lies, which may change. */
    public static Optional<String> identity(Stock stock) {
        return of(stock)
                .filter(name -> stock.details().entrySet().stream()
                        .noneMatch(detail -> detail.getValue().equals(name) && isPlace(detail.getKey())));
    }

    /** Whether a column says where stock lies. */
    public static boolean isPlace(String heading) {
        return Phrase.of(heading).has(Concept.STORAGE);
    }

    private static String stem(Stock stock) {
        return stock.id().indexOf('#') < 0 ? stock.id() : stock.id().replaceFirst("#\\d+$", "");
    }

    private static String length(Stock stock) {
        return Decimals.plain(stock.length()).toPlainString();
    }
}
