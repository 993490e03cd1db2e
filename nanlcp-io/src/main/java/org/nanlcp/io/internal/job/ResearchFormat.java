package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nanlcp.api.Item;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.source.ReadLimits;

/**
 * An instance in one of the research formats, which hold whole numbers only. BPPLIB has the count of lines, the stock
 * length, and then a length, or a length and a demand, on each line. VPSolver has the dimension before the stock
 * length, and the count after it.
 */
record ResearchFormat(String kind, Stock stock, List<Item> items) {
    /** The instance, if the text has exactly one of these shapes. */
    static Optional<ResearchFormat> read(String text) {
        if (!lines(text).limit(2).allMatch(line -> line.matches("\\d+"))) {
            return Optional.empty();
        }
        List<String> lines = lines(text).limit(ReadLimits.ROWS + 4L).toList();
        if (lines.size() < 3 || !lines.stream().allMatch(line -> line.matches("\\d{1,15}(\\s+\\d{1,15})?"))) {
            return Optional.empty();
        }
        List<long[]> rows = lines.stream()
                .map(line -> Arrays.stream(line.split("\\s+", -1))
                        .mapToLong(Long::parseLong)
                        .toArray())
                .toList();
        boolean vbp =
                rows.size() > 3 && rows.get(0)[0] == 1 && rows.get(2).length == 1 && rows.get(2)[0] == rows.size() - 3;
        if (!vbp && rows.get(0)[0] != rows.size() - 2) {
            return Optional.empty();
        }
        Map<Long, Long> demands = new LinkedHashMap<>();
        rows.stream().skip(vbp ? 3 : 2).forEach(row -> demands.merge(row[0], row.length > 1 ? row[1] : 1, Long::sum));
        List<Item> items = new ArrayList<>();
        demands.forEach((length, demand) -> items.add(Item.of(BigDecimal.valueOf(length), demand)));
        Stock stock = Stock.of(BigDecimal.valueOf(rows.get(1)[0]));
        return Optional.of(new ResearchFormat(vbp ? "VPSolver" : "BPPLIB", stock, items));
    }

    private static Stream<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty());
    }
}
