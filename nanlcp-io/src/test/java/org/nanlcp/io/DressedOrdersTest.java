package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;

/** However a known order is dressed, it reads as that order or is refused; and few are refused. */
class DressedOrdersTest {
    private static final int ORDERS = Integer.getInteger("orders", 600);
    private static final double MOST_REFUSED = 0.05;

    private final List<String> misread = new ArrayList<>();
    private final List<String> refused = new ArrayList<>();

    @Test
    void asTables() {
        for (int seed = 0; seed < ORDERS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            KnownOrder order = new KnownOrder(random);
            Dresser dresser = new Dresser(order, random);
            read(order, dresser.bytes(), Orders.stock("6000mm"), "seed " + seed + "\n" + dresser.text());
        }
        check();
    }

    @Test
    void asTypedLists() {
        for (int seed = 0; seed < ORDERS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            KnownOrder order = new KnownOrder(random);
            Typist.Typed typed = Typist.typeWithProse(order, random);
            byte[] file = typed.text().getBytes(StandardCharsets.UTF_8);
            read(order, file, skippingProseInDoubt(typed), "seed " + seed + "\n" + typed.text());
        }
        check();
    }

    /** The answers to the questions about its prose, if any are asked. */
    private static ReadOptions skippingProseInDoubt(Typist.Typed typed) {
        ReadOptions options = Orders.stock("6000mm");
        try {
            Orders.read(typed.text(), options);
        } catch (InvalidInputException e) {
            typed.prose().stream()
                    .filter(row -> e.getMessage().contains("row " + row + ":"))
                    .forEach(row -> options.hint("skipRows", row.toString()));
        }
        return options;
    }

    private void read(KnownOrder order, byte[] file, ReadOptions options, String shown) {
        try {
            Reading reading = Orders.read(file, options);
            BigDecimal factor = BigDecimal.valueOf(6000)
                    .divide(reading.job().stocks().get(0).length());
            String pieces = Orders.pieces(reading.items().stream()
                    .map(item -> Item.of(item.length().multiply(factor).doubleValue(), item.quantity())
                            .withMaterial(item.material().orElse(null)))
                    .toList());
            if (!pieces.equals(Orders.pieces(order.items()))) {
                misread.add(shown + "gave " + pieces);
            }
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).as(shown).containsPattern("row|column|--");
            refused.add(shown + e.getMessage());
        }
    }

    private void check() {
        assertThat(misread).isEmpty();
        assertThat((double) refused.size() / ORDERS)
                .as(() -> String.join("\n\n", refused))
                .isLessThan(MOST_REFUSED);
    }
}
