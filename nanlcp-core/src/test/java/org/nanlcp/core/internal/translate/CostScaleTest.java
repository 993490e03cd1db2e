package org.nanlcp.core.internal.translate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CostScaleTest {
    private static final int MOST_ROLLS = 6;

    private record Total(double scaled, BigDecimal exact) {}

    private static CostScale scale(long mostRolls, String setup, String... stocks) {
        return new CostScale(Stream.of(stocks).map(BigDecimal::new).toList(), new BigDecimal(setup), mostRolls);
    }

    @Test
    void dividesByWhatAllAmountsShare() {
        CostScale scale = scale(100, "0.75", "12.5", "0", "30");
        assertEquals(
                List.of(3.0, 50.0, 0.0, 120.0),
                List.of(scale.setupCost(), scale.stockCost(0), scale.stockCost(1), scale.stockCost(2)));
        assertThat(scale.amountOf(53)).isEqualByComparingTo("13.25");
        assertEquals(0, scale(1, "0", "0").stockCost(0));
        assertEquals(1, scale(1, "1e12", "0").setupCost());
        assertEquals(1, scale(2_000_000_000, "0", "7").stockCost(0));
    }

    @Test
    void aSetupThatOutweighsAllMaterialShrinksToJustThat() {
        CostScale scale = scale(200, "1e12", "0.000001");
        assertEquals(List.of(201.0, 1.0), List.of(scale.setupCost(), scale.stockCost(0)));
        assertThat(scale.amountOf(4 * 201 + 68)).isEqualByComparingTo("4000000000000.000068");
    }

    @Test
    void aRollThatOutweighsAllSetupsShrinksToJustThat() {
        CostScale scale = scale(200, "0.000001", "2e11", "3e11");
        assertEquals(List.of(1.0, 402.0, 603.0), List.of(scale.setupCost(), scale.stockCost(0), scale.stockCost(1)));
        assertThat(scale.amountOf(1005 + 2)).isEqualByComparingTo("500000000000.000002");
    }

    @Test
    void aSetupThatOnlyEqualsAllMaterialIsNotShrunk() {
        assertEquals(2e9, scale(2_000_000_000, "2e9", "1").setupCost());
        assertEquals(2e9, scale(2_000_000_000, "1", "2e9").stockCost(0));
    }

    @Test
    void aCostThatNoDoubleHoldsIsRoundedDown() {
        assertEquals(0x1p53 + 2, scale(1, "0", "9007199254740995", "2").stockCost(0));
        assertEquals(0x1p53, scale(1, "0", "9007199254740993", "2").stockCost(0));
    }

    @Test
    void ranksPlansAsTheExactAmountsDoAndGivesThemBack() {
        SplittableRandom random = new SplittableRandom(53);
        for (int trial = 0; trial < 300; trial++) {
            int exponent = random.nextInt(-9, 11);
            List<BigDecimal> stocks = List.of(
                    BigDecimal.valueOf(random.nextInt(20), -exponent),
                    BigDecimal.valueOf(random.nextInt(20), -exponent));
            BigDecimal setup = BigDecimal.valueOf(random.nextInt(20), random.nextInt(-10, 10));
            CostScale scale = new CostScale(stocks, setup, MOST_ROLLS);
            List<Total> totals = new ArrayList<>();
            for (int first = 0; first <= MOST_ROLLS; first++) {
                for (int second = 0; first + second <= MOST_ROLLS; second++) {
                    for (int patterns = 0; patterns <= first + second; patterns++) {
                        totals.add(new Total(
                                first * scale.stockCost(0) + second * scale.stockCost(1) + patterns * scale.setupCost(),
                                stocks.get(0)
                                        .multiply(BigDecimal.valueOf(first))
                                        .add(stocks.get(1).multiply(BigDecimal.valueOf(second)))
                                        .add(setup.multiply(BigDecimal.valueOf(patterns)))));
                    }
                }
            }
            totals.sort(Comparator.comparingDouble(Total::scaled));
            assertThat(totals.stream().map(Total::exact).toList()).isSorted();
            totals.forEach(total -> assertThat(scale.amountOf(total.scaled)).isEqualByComparingTo(total.exact));
        }
    }
}
