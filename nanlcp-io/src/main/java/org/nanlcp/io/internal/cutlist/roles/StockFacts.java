package org.nanlcp.io.internal.cutlist.roles;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.number.Length;

/**
 * What is known of the stock while an order is read.
 *
 * @param longest as it was written; null if there is none
 * @param codes the values in each column of the stock list that could name a material, by the column's reference
 * @param wound whether the stock list gives run lengths, so that the order may be placed in them
 */
public record StockFacts(@Nullable Length longest, Map<String, Set<String>> codes, boolean wound) {
    public static final StockFacts NONE = new StockFacts(null, Map.of());

    public StockFacts(@Nullable Length longest, Map<String, Set<String>> codes) {
        this(longest, codes, false);
    }

    /** The column of the stock list that has nearly all the values of this one of the order. */
    public Optional<String> sharing(ColumnProfile column) {
        // Both lists may number their rows, or letter them.
        boolean marks = !column.repeats() && column.shareLike("\\p{L}{0,2}[ -]?\\d{0,3}") == 1;
        if (codes.isEmpty() || marks || column.keys().size() < 2) {
            return Optional.empty();
        }
        return codes.keySet().stream()
                .filter(name -> column.keys().stream()
                                .filter(codes.getOrDefault(name, Set.of())::contains)
                                .count()
                        >= ColumnProfile.MOST * column.keys().size())
                .findFirst();
    }
}
