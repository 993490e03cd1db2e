package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a plan leaves to keep. */
final class Offcuts {
    private Offcuts() {}

    static BigDecimal ofRoll(Job job, Stock stock, Pattern pattern) {

        BigDecimal left = stock.length()
                .subtract(pattern.usedLength())
                .subtract(stock.trimStart().orElse(job.trimStart()))
                .subtract(stock.trimEnd().orElse(job.trimEnd()))
                .subtract(job.kerf().multiply(BigDecimal.valueOf(pattern.pieces())));
        return job.minOffcut().filter(least -> left.compareTo(least) >= 0).isPresent() ? left : BigDecimal.ZERO;
    }

    static List<Leftover> of(Plan plan) {
        Map<Leftover, Long> counts = new LinkedHashMap<>();
        for (Pattern pattern : plan.patterns()) {
            BigDecimal offcut = plan.offcut(pattern);
            if (offcut.signum() > 0) {
                BigDecimal plain = new BigDecimal(offcut.stripTrailingZeros().toPlainString());
                counts.merge(new Leftover(pattern.material(), plain, 0), pattern.repeat(), Long::sum);
            }
        }
        return counts.entrySet().stream()
                .map(kind ->
                        new Leftover(kind.getKey().material(), kind.getKey().length(), kind.getValue()))
                .toList();
    }
}
