package org.nanlcp.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;

class CutgenTest {
    private static List<String> start(Job job, int items) {
        return job.items().stream()
                .limit(items)
                .map(item -> item.length() + "x" + item.quantity())
                .toList();
    }

    @Test
    void reproducesTheSampleThatGauAndWaescherPrint() {
        List<Job> jobs = Stream.generate(new Cutgen("sample", 10, 1000, 0.375, 0.625, 50, 1994)::next)
                .limit(150)
                .toList();
        assertEquals(List.of("577x63", "570x64", "544x85"), start(jobs.get(0), 3));
        assertEquals(9, jobs.get(149).items().size());
        assertEquals(List.of("570x16", "558x94"), start(jobs.get(149), 2));
    }

    @Test
    void thereAreEighteenClasses() {
        assertEquals("c18-001", Cutgen.ofClass(18, 1994).next().name());
        assertThrows(InvalidInputException.class, () -> Cutgen.ofClass(19, 1994));
    }
}
