package org.nanlcp.api.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class BudgetTest {
    @Test
    void endsWithItsClock() {
        AtomicLong now = new AtomicLong(Long.MAX_VALUE - 5);
        Budget budget = Budget.of(now::get, Duration.ofNanos(10), 100, () -> false);
        now.addAndGet(9);
        assertFalse(budget.exhausted());
        now.addAndGet(1);
        assertTrue(budget.interrupted());
    }

    @Test
    void aSliceSpendsItsParentsWorkAndAForkDoesNot() {
        Budget budget = Budget.ofWork(100);
        Budget slice = budget.slice(30);
        slice.spend(30);
        budget.fork(50, () -> false).spend(50);
        assertTrue(slice.exhausted());
        assertFalse(slice.interrupted());
        assertEquals(70, budget.workLeft());
        assertEquals(70, budget.slice(Long.MAX_VALUE).workLeft());
    }
}
