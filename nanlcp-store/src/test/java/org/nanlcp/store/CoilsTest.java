package org.nanlcp.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.BrokenPlanException;
import org.nanlcp.io.Changes;
import org.nanlcp.io.ReadOptions;

/** Saved plans of coils, and plans under a cap on open stacks. */
class CoilsTest extends InAWorkshop {
    private static final String COILS = "Coil ID,Width (mm),Weight (kg),Price/t,Location\n"
            + "A,1000,10000,700,Bay 1\nB,1000,8000,710,Bay 2\nC,1000,6000,720,Bay 3\nD,1000,5000,730,Bay 4\n";
    private static final String ORDERS = "Order,Width (mm),Qty (kg),Tolerance,Max coil kg\n";

    /** Only two strips each of A and B make it up, and each leaves 200 mm. */
    private static final String ORDER = ORDERS + "X,400,14400,±2%,3500\n";

    private static ReadOptions rules() {
        return new ReadOptions().override("minOffcut", "100").override("setupCost", "100");
    }

    private static ReadOptions withList() throws IOException {
        return rules().stockFile("coils.csv", Workshop.stream(COILS));
    }

    private PlanBars.Group on(String plan, String coil) {
        return store.saw.bars(plan).groups().stream()
                .filter(group -> coil.equals(group.stock().name()))
                .findFirst()
                .orElseThrow();
    }

    private List<String> open(String plan) {
        return store.saw.bars(plan).groups().stream()
                .filter(group -> !group.settled())
                .map(group -> group.stock().amount())
                .toList();
    }

    private List<String> weights() {
        return shop.entries().stream()
                .map(entry -> entry.remnant().details().get("weight (kg)") + "*".repeat((int) entry.reserved()))
                .toList();
    }

    private Remnant typed(String weight) throws IOException {
        return RemnantFields.read(
                new ObjectMapper().valueToTree(Map.of("length", "300 mm", "details", Map.of("weight (t)", weight))));
    }

    @Test
    void theSawSeesEachCoilWithItsStripsAndBooksItsOffcutByWeight() throws IOException {
        String plan = shop.save(Workshop.solve(ORDER, withList()));
        PlanBars.Group heavy = on(plan, "A");
        assertEquals(
                Arrays.asList(
                        "10000 kg",
                        "Bay 1",
                        "4000 kg",
                        "2000 kg",
                        2L,
                        on(plan, "B").setup(),
                        null),
                Arrays.asList(
                        heavy.stock().amount(),
                        heavy.stock().details().get("Location"),
                        heavy.parts().get(0).amount(),
                        heavy.offcutAmount(),
                        heavy.crossCut(),
                        heavy.setup(),
                        on(plan, "B").crossCut()));
        assertThat(store.saw.bars(plan).stocks())
                .extracting(PlanBars.Supply::id)
                .containsExactly("C", "D");

        shop.done(plan, heavy.first());
        assertEquals(
                Map.of("From", "A", "Location", "Bay 1", "weight (kg)", "2000"),
                shop.entries().get(0).remnant().details());
        String next = shop.save(shop.solveWithRack(ORDERS + "Y,190,1900,±1%,\n", withList()));
        assertThat(open(next)).containsExactly("2000 kg");
    }

    @Test
    void aYardOnTheRackIsReservedSlitAndPlannedOn() throws IOException {
        shop.stock(COILS);
        assertEquals("7000", shop.entry("A").remnant().cost().toPlainString());
        String plan = shop.save(shop.solveWithRack(ORDER, rules()));
        assertThat(weights()).containsExactly("10000*", "8000*", "6000", "5000");

        shop.done(plan, on(plan, "A").first(), 2);
        shop.replan(plan, "", new Changes(), true).get();
        assertThat(open(plan)).containsExactlyInAnyOrder("8000 kg", "5000 kg");
        assertThat(weights()).containsExactly("8000*", "6000", "5000*", "2000");

        shop.done(plan, on(plan, "B").first());
        shop.done(plan, on(plan, "D").first());
        shop.replan(plan, "", new Changes(), true).get();
        assertThat(open(plan)).isEmpty();
        assertThat(weights()).containsExactly("6000", "2000", "1600", "1000");
    }

    @Test
    void aReplanTakesACoilAtTheWeightThatTheRackHasNow() throws IOException {
        shop.stock(COILS);
        String plan = shop.save(shop.solveWithRack(ORDER, rules()));
        Rack.Entry coil = shop.entry("B");
        store.rack.correct(coil.key(), coil.remnant().called("B", null, Map.of("weight (t)", "8.1")), Seen.ANY, false);
        shop.replan(plan, "", new Changes(), true).get();
        assertThat(open(plan)).containsExactlyInAnyOrder("10000 kg", "8100 kg");
    }

    @Test
    void weightsInSeveralUnitsAreExportedInOneColumn() throws IOException {
        shop.stock(COILS);
        store.rack.bringIn(List.of(typed("1,5")), false, Seen.UNSAID, false, false);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        store.rack.write(false, file);
        assertThat(Workshop.read(file.toString(StandardCharsets.UTF_8)))
                .extracting(remnant -> remnant.details().get("weight (kg)"))
                .containsExactly("10000", "8000", "6000", "5000", "1500");
        assertThatThrownBy(() -> typed("1,500")).hasMessageContaining("no mark for the thousands");
        assertThatThrownBy(() -> typed("heavy")).hasMessageContaining("a number above 0");
    }

    @Test
    void aStripThatIsMovedWeighsWhatItsNewCoilGivesIt() throws IOException {
        String plan = shop.save(Workshop.solve(ORDER, withList()));
        long heavy = on(plan, "A").first();
        Revisions.Edit light = store.revisions.move(plan, 1, List.of(new Move(heavy, 1, -1, "C")), false);
        assertThat(light.faults()).singleElement().asString().contains("X", "12800", "14112");

        String loose = shop.save(Workshop.solve(ORDERS + "Y,400,4000,±30%,\n", withList()));
        List<Move> both = List.of(new Move(1, 1, -1, "C"), new Move(1, 2, -1, "C"));
        assertEquals(
                "4420",
                store.revisions
                        .move(loose, 1, both, true)
                        .cost()
                        .stripTrailingZeros()
                        .toPlainString());
        assertEquals("2400 kg", on(loose, "C").parts().get(0).amount());
    }

    @Test
    void aMoveThatWouldBreakOffASharedSetupIsRefused() throws IOException {
        String three =
                "Coil ID,Width (mm),Weight (kg),Price/t\nA,1000,10000,700\nB,1000,9000,700\nC,1000,8000,700\nD,1000,8500,900\n";
        String plan = shop.save(
                Workshop.solve(ORDERS + "X,500,27000,±10%,\n", rules().stockFile("coils.csv", Workshop.stream(three))));
        assertThatThrownBy(() -> store.revisions.move(plan, 1, List.of(new Move(2, 1, -1, "D")), true))
                .isInstanceOf(BrokenPlanException.class)
                .hasMessageContaining("bar 3 shares its setup with bar 1, and must run next to it");
    }

    @Test
    void aMoveThatWouldOpenTooManyStacksIsRefused() throws IOException {
        String plan = shop.save(Workshop.solve(
                "Label,Length (mm),Qty\npost,2500,2\nrail,900,2\n",
                Workshop.rules().override("maxOpenStacks", "1")));
        long posts = store.saw.bars(plan).groups().get(0).parts().get(0).id().equals("post") ? 1 : 2;
        assertThat(store.revisions
                        .move(plan, 1, List.of(new Move(3 - posts, 1, posts, null)), false)
                        .faults())
                .containsExactly("2 stacks are open at bar " + posts + ", but 1 are allowed");
    }
}
