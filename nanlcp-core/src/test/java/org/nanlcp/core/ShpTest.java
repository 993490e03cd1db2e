package org.nanlcp.core;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;

class ShpTest {
    private final Nanlcp shp = Nanlcp.create(Settings.builder().method("shp").build());

    @Test
    void prefersALongRunWithLittleTrim() {
        Plan plan = shp.solve(
                Job.builder().stock(100).item(45, 20).item(30, 20).item(25, 20).build());
        assertEquals(1, plan.patterns().size());
        assertEquals(20, plan.stockUsed());
        assertEquals(Status.OPTIMAL, plan.status());
        assertEquals(StopReason.FINISHED, plan.stopReason());
    }

    @Test
    void refusesARuleThatItCannotHonourBeforeItStarts() {
        assertThatThrownBy(() -> shp.solve(
                        Job.builder().stock(100).item(45, 20).minRun(2).build()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("shp cannot honour minRun");
    }
}
