package org.nanlcp.core.internal.translate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Preference;
import org.nanlcp.api.Stock;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.rule.PlainDecimals;

/**
 * Leaves out of a large rack the remnants that no best plan needs, so that bounds on the rest hold for the whole.
 *
 * <p>A best plan has no more bars than pieces are ordered. So among single remnants of one material and price, that many
 * of the roomiest can stand in for any others. That fails only where a bar may be too empty.
 */
final class Shortlist {
    /** The search takes this many stocks in its stride, and then has every remnant to choose from. */
    private static final int FEW = 200;

    private Shortlist() {}

    static List<Draft.Supply> of(Job job, Map<Piece, Order> orders, List<Draft.Supply> supplies) {
        if (supplies.size() <= FEW
                || job.maxWaste().isPresent()
                || job.maxScrap().isPresent()) {
            return supplies;
        }
        Map<List<Object>, List<Draft.Supply>> kinds = new HashMap<>();
        Set<String> kept = job.start().stream().map(Pattern::stock).collect(Collectors.toCollection(HashSet::new));
        for (Draft.Supply supply : supplies) {
            Stock stock = supply.stock();
            if (stock.isRemnant() && supply.onHand() == 1 && stock.cost().isPresent()) {
                kinds.computeIfAbsent(
                                List.of(
                                        stock.materials(),
                                        PlainDecimals.plain(stock.cost().get())),
                                kind -> new ArrayList<>())
                        .add(supply);
            } else {
                kept.add(stock.id());
            }
        }
        for (List<Draft.Supply> kind : kinds.values()) {
            kind.sort(Comparator.comparing(Draft.Supply::room));
            NavigableMap<BigDecimal, Long> needs = new TreeMap<>();
            orders.forEach((piece, order) -> {
                if (kind.get(0).serves(Optional.ofNullable(piece.material()))) {
                    needs.merge(piece.length().add(job.kerf()), order.ordered, Long::sum);
                }
            });
            long pieces = needs.values().stream().mapToLong(Long::longValue).sum();
            kind.subList((int) Math.max(0, kind.size() - pieces), kind.size())
                    .forEach(supply -> kept.add(supply.stock().id()));
            if (job.prefer() != Preference.PATTERNS) {
                closestFits(kind, needs)
                        .forEach(supply -> kept.add(supply.stock().id()));
            }
        }
        return supplies.stream()
                .filter(supply -> kept.contains(supply.stock().id()))
                .toList();
    }

    /** For each piece a remnant of its own, the shortest that holds it. The supplies are sorted by their room. */
    private static List<Draft.Supply> closestFits(List<Draft.Supply> supplies, NavigableMap<BigDecimal, Long> needs) {
        List<Draft.Supply> fits = new ArrayList<>();
        for (Draft.Supply supply : supplies) {
            BigDecimal piece = needs.floorKey(supply.room());
            if (piece != null) {
                needs.computeIfPresent(piece, (length, count) -> count > 1 ? count - 1 : null);
                fits.add(supply);
            }
        }
        return fits;
    }
}
