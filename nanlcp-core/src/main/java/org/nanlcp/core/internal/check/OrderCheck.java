package org.nanlcp.core.internal.check;

import static org.nanlcp.core.internal.rule.PlainDecimals.plain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.core.internal.rule.Piece;

/** The check of a plan's running order. */
final class OrderCheck {
    private OrderCheck() {}

    /** Counts the setups of a coil plan, and adds a fault for each that is broken off and taken up again. */
    static int sharedSetups(Job job, List<Pattern> patterns, List<String> faults) {
        Map<List<Object>, Integer> lastOf = new HashMap<>();
        for (int number = 1; number <= patterns.size(); number++) {
            Pattern pattern = patterns.get(number - 1);
            Map<Piece, Long> pieces = new HashMap<>();
            pattern.cuts()
                    .forEach(cut -> pieces.merge(Piece.of(pattern.material(), cut.length()), cut.count(), Long::sum));
            Object place = job.stock(pattern.stock())
                    .<Object>map(stock -> List.of(
                            plain(stock.length()), plain(stock.trimStart().orElse(job.trimStart()))))
                    .orElse(number);
            Integer before = lastOf.put(List.of(place, pieces), number);
            if (before != null && before != number - 1) {
                faults.add("setups: pattern " + number + " shares its setup with pattern " + before
                        + ", and must run next to it");
            }
        }
        return lastOf.size();
    }

    /** Adds a fault for the first pattern at which too many stacks are open. */
    static void stacks(int cap, List<Pattern> patterns, List<String> faults) {
        Map<Piece, Integer> last = new HashMap<>();
        for (int index = 0; index < patterns.size(); index++) {
            for (Cut cut : patterns.get(index).cuts()) {
                last.put(Piece.of(patterns.get(index).material(), cut.length()), index);
            }
        }
        Set<Piece> open = new HashSet<>();
        for (int index = 0; index < patterns.size(); index++) {
            Pattern pattern = patterns.get(index);
            pattern.cuts().forEach(cut -> open.add(Piece.of(pattern.material(), cut.length())));
            if (open.size() > cap) {
                faults.add("maxOpenStacks: " + open.size() + " stacks are open at pattern " + (index + 1) + ", but "
                        + cap + " are allowed");
                return;
            }
            Integer place = index;
            open.removeIf(piece -> place.equals(last.get(piece)));
        }
    }
}
