package org.nanlcp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BarsTest {
    @Test
    void readsAndWritesRanges() {
        assertEquals("1-36,40", Bars.parse(" 40, 1 - 35,36,7").toString());
        assertThrows(InvalidInputException.class, () -> Bars.parse("5-3"));
        assertThrows(InvalidInputException.class, () -> Bars.parse("1,,2"));
    }

    @Test
    void agreesWithASetOfBits() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            int one = random.nextInt(1 << 16);
            int other = random.nextInt(1 << 16);
            assertEquals(bars(one | other), bars(one).plus(bars(other)));
            assertEquals(bars(one & ~other), bars(one).minus(bars(other)));
            assertEquals(bars(one & other), bars(one).within(bars(other)));
            assertEquals(bars(Integer.lowestOneBit(one)), bars(one).first(1));
            assertEquals(Integer.bitCount(one), bars(one).count());
        }
    }

    private static Bars bars(int bits) {
        return Bars.of(IntStream.range(0, 16)
                .filter(bit -> (bits >> bit & 1) == 1)
                .mapToObj(bit -> new Bars.Range(bit + 1, bit + 1))
                .toList());
    }
}
