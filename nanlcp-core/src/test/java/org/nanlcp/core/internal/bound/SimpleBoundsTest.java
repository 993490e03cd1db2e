package org.nanlcp.core.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nanlcp.core.internal.bound.Solved.onStockOf100;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;

class SimpleBoundsTest {
    @Test
    void neverPassTheOptimum() {
        for (Solved solved : Solved.ALL) {
            assertThat(SimpleBounds.material(solved.problem())).isLessThanOrEqualTo(solved.material());
            assertThat((double) SimpleBounds.patterns(solved.problem())).isLessThanOrEqualTo(solved.patterns());
            solved.assertFeasible(SimpleBounds.prices(solved.problem()));
        }
    }

    @Test
    void countLengthsWidePiecesKnivesAndRuns() {
        assertEquals(40, SimpleBounds.material(onStockOf100(31, 9, 11, 2).build()));
        assertEquals(50, SimpleBounds.material(onStockOf100(51, 5).build()));
        assertEquals(30, SimpleBounds.material(onStockOf100(50, 5).build()));
        assertEquals(30, SimpleBounds.material(onStockOf100(1, 9).maxPieces(4).build()));
        assertEquals(
                140, SimpleBounds.material(onStockOf100(60, 1, 55, 1).minRun(7).build()));
    }

    @Test
    void aPieceThatLeavesNoRoomForTheNextCountsAWholeRoll() {
        assertEquals(60, SimpleBounds.material(onStockOf100(70, 4, 31, 4).build()));
        assertEquals(40, SimpleBounds.material(onStockOf100(70, 4, 30, 4).build()));
        assertEquals(60, SimpleBounds.material(onStockOf100(51, 4, 50, 4).build()));
    }

    @Test
    void useTheCheapestStockWhileItLasts() {
        Problem.Builder twoStocks = onStockOf100(25, 20).supply(4).stock(50, 0, 1, 1, 0);
        assertEquals(34, SimpleBounds.material(twoStocks.build()));
        assertEquals(List.of(0.5), SimpleBounds.prices(twoStocks.build()));
        assertEquals(
                List.of(2.5), SimpleBounds.prices(twoStocks.changeSupply(1, 0).build()));
    }

    @Test
    void seeThatTheStockIsShort() {
        assertEquals(
                50, SimpleBounds.material(onStockOf100(51, 5).changeSupply(0, 5).build()));
        assertEquals(
                Double.POSITIVE_INFINITY,
                SimpleBounds.material(onStockOf100(51, 5).changeSupply(0, 4).build()));
        Problem.Builder shortOnes =
                onStockOf100(10, 15).changeSupply(0, 1).supply(4).stock(10, 0, 1, 1, 0);
        assertEquals(Double.POSITIVE_INFINITY, SimpleBounds.material(shortOnes.build()));
        assertEquals(15, SimpleBounds.material(shortOnes.changeSupply(1, 5).build()));
    }

    @Test
    void eachLengthStandsInAPattern() {
        assertEquals(2, SimpleBounds.patterns(onStockOf100(40, 9, 35, 9, 30, 9).build()));
        assertEquals(
                2,
                SimpleBounds.patterns(
                        onStockOf100(4, 9, 3, 9, 2, 9).maxDistinct(2).build()));
        assertEquals(
                1, SimpleBounds.patterns(onStockOf100(4, 9, 3, 9).maxDistinct(2).build()));
    }

    @Test
    void roundOffNeverRaisesABoundByAStep() {
        assertEquals(30, SimpleBounds.roundUp(Math.nextUp(30.0), 10));
        assertEquals(40, SimpleBounds.roundUp(30.001, 10));
        assertEquals(0, SimpleBounds.roundUp(1e-9, 1));
        assertEquals(1e10, SimpleBounds.roundUp(1e10 + 0.001, 1));
        assertEquals(0, SimpleBounds.roundUp(-25, 10));
        assertEquals(0, SimpleBounds.roundUp(Double.NEGATIVE_INFINITY, 10));
        assertEquals(Double.POSITIVE_INFINITY, SimpleBounds.roundUp(Double.POSITIVE_INFINITY, 10));
    }
}
