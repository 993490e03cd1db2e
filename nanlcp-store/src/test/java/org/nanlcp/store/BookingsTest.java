package org.nanlcp.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Stock;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Changes;
import org.nanlcp.io.Format;
import org.nanlcp.io.PlanFile;
import org.nanlcp.io.ReadOptions;

class BookingsTest extends InAWorkshop {
    private static final String SHORT = "Label,Length (mm),Qty\nstub,780,1\n";

    @Test
    void twoPlansNeverCountOnOneRemnant() throws IOException {
        shop.stock(Workshop.RACK);
        byte[] second = shop.solveWithRack(Workshop.ORDER);
        String first = shop.save(shop.solveWithRack(Workshop.ORDER));
        assertThat(shop.rack()).containsExactly("2000*", "700");
        assertConflict("A (2000 mm), is reserved for bar", () -> shop.save(second));
        assertThat(new String(shop.solveWithRack(Workshop.ORDER), StandardCharsets.UTF_8))
                .doesNotContain("\"A\"");

        shop.done(first, shop.bar(first, true));
        assertConflict("is no longer on the rack", () -> shop.save(second));
        assertEquals(1, store.plans.list(Search.ALL, Plans.Shown.ALL).total());
    }

    @Test
    void aDoneBarIsBookedOnceAndTakenBackWhole() throws IOException {
        String plan = shop.usualWeek();
        long bar = shop.bar(plan, true);
        Saw.Progress once = shop.done(plan, bar);
        assertEquals(once, shop.done(plan, bar));
        assertThat(shop.rack()).containsExactly("800", "700");
        assertEquals(
                Map.of("From", "A", "Shelf", "B2"),
                shop.entry(plan.substring(0, 6) + "-" + bar).remnant().details());

        assertEquals(shop.undo(plan, bar), shop.undo(plan, bar));
        assertThat(shop.rack()).containsExactly("2000*", "700");
        shop.done(plan, bar);
        assertThat(shop.rack()).containsExactly("800", "700");
    }

    @Test
    void aBarWhoseOffcutIsUsedStaysDone() throws IOException {
        String plan = shop.usualWeek();
        long bar = shop.bar(plan, true);
        shop.done(plan, bar);
        String next = shop.save(shop.solveWithRack(SHORT));
        assertConflict("is reserved for bar 1", () -> shop.undo(plan, bar));
        assertConflict("is reserved for bar 1", () -> shop.done(plan, bar, "offcut"));
        shop.done(next, 1);
        assertConflict("is no longer on the rack", () -> shop.undo(plan, bar));
        assertEquals(1, store.saw.progress(plan).plan().done());

        shop.undo(next, 1);
        store.plans.delete(next, Seen.UNSAID);
        shop.undo(plan, bar);
        assertThat(shop.rack()).containsExactly("2000*", "700");
    }

    @Test
    void aPlanOnAnOffcutThatWasTakenBackIsRefused() throws IOException {
        String plan = shop.usualWeek();
        shop.done(plan, shop.bar(plan, true));
        byte[] next = shop.solveWithRack(SHORT);
        shop.undo(plan, shop.bar(plan, true));
        assertConflict("is no longer on the rack", () -> shop.save(next));
    }

    @Test
    void aSpoiledOffcutGoesOnNoRackAndIntoNoReplan() throws IOException {
        String plan = shop.usualWeek();
        long bar = shop.bar(plan, true);
        shop.done(plan, bar, "offcut");
        assertThat(shop.rack()).containsExactly("700");
        Answer byCommand = PlanFile.read("week.plan", store.plans.open(plan, 0).file())
                .replan(Workshop.SOLVER, new Changes(), new ReadOptions(), new Monitor() {});
        assertThat(byCommand.plans().get(0).job().stocks()).map(Stock::id).containsExactlyInAnyOrder("6000", "B");

        store.saw.report(plan, bar, new Saw.Report(true, List.of(), null));
        assertThat(shop.rack()).containsExactly("800", "700");
    }

    @Test
    void deletingFreesRemnantsAndRestoringLosesNoPlan() throws IOException {
        String plan = shop.usualWeek();
        store.plans.delete(plan, Seen.UNSAID);
        assertThat(shop.rack()).containsExactly("2000", "700");
        Workshop.assertRefused(StoreException.Kind.UNKNOWN, "is deleted", () -> shop.done(plan, 1));
        assertEquals(0, store.plans.restore(plan).lacking());

        store.plans.delete(plan, Seen.UNSAID);
        shop.save(shop.solveWithRack(Workshop.ORDER));
        assertEquals(1, store.plans.restore(plan).lacking());
        assertConflict("is reserved for", () -> shop.done(plan, shop.bar(plan, true)));
        assertEquals(0, shop.replan(plan, "", new Changes(), false).get().lacking());
        assertThat(shop.rack()).containsExactly("2000*", "700");
    }

    @Test
    void remnantsThatComeWithAPlanAreReservedTooAndGoWithIt() throws IOException {
        ReadOptions withFile = Workshop.rules().remnants("rack.csv", Workshop.stream(Workshop.RACK));
        String plan = shop.save(Workshop.solve(Workshop.ORDER, withFile));
        byte[] rival = Workshop.solve(Workshop.ORDER, withFile);
        assertThat(shop.rack()).containsExactly("2000*");
        assertConflict("is reserved for", () -> shop.save(rival));
        store.plans.delete(plan, Seen.UNSAID);
        assertThat(shop.rack()).isEmpty();
        shop.save(rival);
        assertThat(shop.rack()).containsExactly("2000*");
    }

    @Test
    void remnantsWithNoIdThatTwoPlansComeWithGetAWarning() throws IOException {
        ReadOptions withFile = Workshop.rules().remnants("rack.csv", Workshop.stream("Length (mm)\n2000\n"));
        assertThat(store.plans
                        .save(Workshop.solve(Workshop.ORDER, withFile), null, Bars.NONE)
                        .warnings())
                .isEmpty();
        assertThat(store.plans
                        .save(Workshop.solve(Workshop.ORDER, withFile), null, Bars.NONE)
                        .warnings())
                .singleElement()
                .asString()
                .contains("check that there are two");
    }

    @Test
    void theCommandReplansOnTheExportedRackAndCountsNoDoneBarTwice() throws IOException {
        String plan = shop.usualWeek();
        shop.done(plan, shop.bar(plan, true));
        ByteArrayOutputStream rack = new ByteArrayOutputStream();
        store.rack.write(false, rack);
        ReadOptions options = new ReadOptions().remnants("rack.csv", new ByteArrayInputStream(rack.toByteArray()));
        Answer next = PlanFile.read("week.plan", store.plans.open(plan, 0).file())
                .replan(Workshop.SOLVER, new Changes(), options, Monitor.NONE);
        assertThat(next.plans().get(0).job().stocks().stream().filter(Stock::isRemnant))
                .map(stock -> stock.length() + " x " + stock.quantity().getAsLong())
                .containsExactly("700 x 1", "800 x 1");
    }

    @Test
    void aPlanFromAFileFindsItsUnnamedRemnantOnTheRackInAnotherUnit() throws IOException {
        shop.stock("Length (m)\n2\n");
        String plan = shop.save(Workshop.solve(
                Workshop.ORDER, Workshop.rules().remnants("r.csv", Workshop.stream("Length (mm)\n2000\n"))));
        assertThat(shop.rack()).containsExactly("2*");
        long bar = shop.bar(plan, true);
        shop.replan(plan, "", new Changes().lock(Bars.of(bar, bar)), true).get();
        assertEquals(bar, shop.bar(plan, true));
    }

    @Test
    void aRackFileOnWhichThePlanIsBookedGetsNoOffcutTwice() throws IOException {
        byte[] file = Workshop.solve(Workshop.ORDER, Workshop.rules());
        ByteArrayOutputStream booked = new ByteArrayOutputStream();
        PlanFile.read("week.plan", new ByteArrayInputStream(file))
                .open(Workshop.SOLVER, new ReadOptions())
                .writeRack(Format.CSV, booked);
        shop.stock(booked.toString(StandardCharsets.UTF_8));
        List<String> before = shop.rack();
        String plan = shop.save(file);
        LongStream.rangeClosed(1, 3).forEach(bar -> shop.done(plan, bar));
        assertThat(shop.rack()).isNotEmpty().isEqualTo(before);
    }

    @Test
    void aBundleIsDoneWhole() throws IOException {
        String plan = shop.save(
                Workshop.solve("Length (mm),Qty\n2500,8\n", Workshop.rules().override("runMultiple", "2")));
        assertEquals(List.of(List.of(3L, 4L)), shop.done(plan, 4, 2).done());
        assertThat(shop.rack()).containsExactly("1000x2");
        assertEquals(2, shop.done(plan, 3, 1).plan().spoiled());
    }

    @Test
    void whatTheSawSaysIsChecked() throws IOException {
        String plan = shop.usualWeek();
        long bar = shop.bar(plan, false);
        assertThatThrownBy(() -> shop.done(plan, bar, 3)).hasMessage("bar " + bar + " has no piece 3");
        assertThatThrownBy(() -> shop.done(plan, bar, "rail")).hasMessageContaining("has no piece \"rail\"");
        Workshop.assertRefused(StoreException.Kind.UNKNOWN, "no bar 9", () -> shop.done(plan, 9));
        assertConflict(
                "was changed in the office", () -> store.saw.report(plan, bar, new Saw.Report(true, null, "other")));
        assertEquals(0, store.saw.progress(plan).plan().done());
        assertThat(shop.done(plan, bar, "post", "post").spoiled())
                .map(Saw.Spoiled::piece)
                .containsExactly(1L, 2L);
        assertEquals(2, shop.done(plan, bar).plan().spoiled(), "a Done that comes again clears nothing");
    }

    @Test
    void aLabelFindsItsBarAmongPlansOfOneName() throws IOException {
        String plan = shop.usualWeek();
        shop.save(Workshop.solve("Label,Length (mm),Qty\npost,2400,6\n", Workshop.rules()));
        long bar = shop.bar(plan, false);
        assertThat(store.saw.scan("week|" + bar + "|2|post|2500"))
                .singleElement()
                .satisfies(found -> {
                    assertEquals(plan, found.plan().id());
                    assertEquals("open", found.state());
                });
        shop.replan(plan, "", new Changes().cancel("post"), false).get();
        assertEquals(
                "thrownOut",
                store.saw.scan("week|" + bar + "|offcut||1000").get(0).state());
        assertThat(store.saw.scan("week|" + bar + "|2|beam|2500")).isEmpty();
        assertThatThrownBy(() -> store.saw.scan("week'1'2'post'2500")).hasMessageContaining("keyboard layout");
    }
}
