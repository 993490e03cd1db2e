package org.nanlcp.core.internal.coil.bound;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;

/** The knapsacks of a yard as a {@link Problem}, for the pricer. It has a stock for each kind of roll that can share a setup. */
public final class Knapsacks {
    public final Problem problem;

    /** By the problem's items. */
    final List<Line> lines;

    /** For each of its stocks, the sources by rising density. */
    final List<List<Source>> kinds;

    /** A roll may be as empty as it likes here, which only loosens the bound. */
    public Knapsacks(Yard yard) {
        lines = yard.lines.stream()
                .sorted(Comparator.comparingLong(line -> -line.size()))
                .toList();
        kinds = List.copyOf(yard.sources.stream()
                .sorted(Comparator.comparingDouble(Source::density))
                .collect(Collectors.groupingBy(Source::knives, TreeMap::new, Collectors.toList()))
                .values());
        Problem.Builder builder = Problem.builder()
                .maxPieces(yard.maxPieces)
                .maxDistinct(yard.maxLines)
                .supply(Problem.UNLIMITED);
        lines.forEach(line -> builder.item(line.size(), 1, Problem.UNLIMITED, line.material()));
        for (List<Source> kind : kinds) {
            builder.stock(
                    kind.stream()
                            .mapToLong(source -> source.room().capacity())
                            .max()
                            .orElseThrow(),
                    0,
                    1,
                    0,
                    kind.get(0).material());
        }
        problem = builder.build();
    }
}
