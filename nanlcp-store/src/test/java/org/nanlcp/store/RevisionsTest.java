package org.nanlcp.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Bars;
import org.nanlcp.api.BrokenPlanException;
import org.nanlcp.api.Monitor;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Changes;
import org.nanlcp.io.PlanFile;
import org.nanlcp.io.ReadOptions;

class RevisionsTest extends InAWorkshop {
    private static final String RUSH = "Label,Length (mm),Qty\nstub,780,1\n";

    private static byte[] bytes(JsonNode json) {
        return json.toString().getBytes(StandardCharsets.UTF_8);
    }

    private List<String> pieces(String plan) {
        return store.saw.bars(plan).groups().stream()
                .filter(group -> !group.settled())
                .flatMap(group -> LongStream.rangeClosed(group.first(), group.last())
                        .mapToObj(bar -> bar + ":"
                                + group.parts().stream()
                                        .map(part -> " " + part.count() + " " + part.id())
                                        .collect(Collectors.joining())))
                .toList();
    }

    @Test
    void aSpoiledPieceIsCutAgainOnceAndForItsOwnCustomer() throws IOException {
        String plan = shop.save(Workshop.solve(
                "Label,Length (mm),Qty,Customer\nrail,2900,1,Hotel\nrail,2900,1,School\n", Workshop.rules()));
        Map<String, String> second =
                store.saw.bars(plan).groups().get(0).parts().get(1).details();
        shop.done(plan, 1, 2);
        assertEquals(
                0, shop.replan(plan, "", new Changes().rush(true), false).get().spoiled());
        assertEquals(second, store.saw.bars(plan).groups().get(1).parts().get(0).details());
        shop.replan(plan, "", new Changes(), false).get();
        assertThat(pieces(plan)).containsExactly("2: 1 rail");

        assertEquals(1, shop.done(plan, 1, 1).plan().spoiled(), "found later, on a bar of the history");
        assertConflict("the last re-plan counts on bar 1", () -> shop.undo(plan, 1));
        shop.replan(plan, "", new Changes(), false).get();
        assertThat(pieces(plan)).containsExactly("3: 1 rail 1 rail");
    }

    @Test
    void aSpoiledPieceOfABundleOrARunIsCutAgainWithSurplus() throws IOException {
        for (String rule : List.of("runMultiple", "minRun")) {
            String plan = shop.save(Workshop.solve(
                    "Label,Length (mm),Qty\npost,4000,2\n", Workshop.rules().override(rule, "2")));
            shop.done(plan, 2);
            shop.done(plan, 1, 1);
            assertEquals(4, shop.replan(plan, "", new Changes(), false).get().bars(), rule);
        }
    }

    @Test
    void aReplanUndoesNeitherADeletionNorACorrectionOfWhatIsSpoiled() throws IOException {
        String plan = shop.usualWeek();
        shop.done(plan, 1, 1);
        Supplier<PlanSummary> accept = shop.replan(plan, "", new Changes(), true);
        store.saw.report(plan, 1, new Saw.Report(true, List.of(), null));
        assertConflict("as spoiled of bar 1 was taken back", accept::get);
        store.plans.delete(plan, Seen.UNSAID);
        assertConflict("restore it first", accept::get);
    }

    @Test
    void anEditedFileNeitherInventsARemnantNorChangesWhatIsBooked() throws IOException {
        String plan = shop.usualWeek();
        shop.done(plan, shop.bar(plan, false));
        String file = shop.json(plan).toString();
        BiConsumer<String, String> edit = (old, now) ->
                store.revisions.replace(plan, file.replace(old, now).getBytes(StandardCharsets.UTF_8), Seen.ANY);
        assertConflict("is 2000 mm long on the rack", () -> edit.accept("\"length\":2000", "\"length\":2100"));
        assertConflict(
                "the new version would change", () -> edit.accept("\"minOffcut\":500", "\"minOffcut\":500,\"kerf\":9"));
        assertThatThrownBy(() -> edit.accept("\"unit\":\"mm\"", "\"unit\":\"cm\""))
                .hasMessageContaining("another unit");
        assertThatThrownBy(
                        () -> edit.accept("\"cut\":[]", "\"cut\":[{\"bars\":[9,2147483648],\"stock\":{\"length\":9}}]"))
                .hasMessageContaining("up to 20000 at most");
        assertThat(shop.rack()).containsExactly("2000*", "1000", "700");
    }

    @Test
    void theSawGoesOnWhileAReplanIsLookedAt() throws IOException {
        String plan = shop.usualWeek();
        long bar = shop.bar(plan, true);
        Supplier<PlanSummary> accept = shop.replan(plan, "Length (mm),Qty\n5900,1\n", new Changes(), true);
        shop.done(plan, bar, 1);
        PlanSummary after = accept.get();
        assertEquals(
                List.of(2L, 4L, 1L, 1L), List.of((long) after.version(), after.bars(), after.done(), after.spoiled()));
        assertThat(shop.rack()).containsExactly("800", "700");
    }

    @Test
    void aReplanThatTheSawOrAnotherPlannerHasOvertakenIsRefused() throws IOException {
        String plan = shop.usualWeek();
        long bar = shop.bar(plan, false);
        Supplier<PlanSummary> throwsOut = shop.replan(plan, "", new Changes().cancel("post"), true);
        shop.done(plan, bar);
        assertConflict("which the new version would change", throwsOut::get);

        Supplier<PlanSummary> countsOnIt = shop.replan(plan, RUSH, new Changes(), true);
        shop.undo(plan, bar);
        assertConflict("was taken back since", countsOnIt::get);

        Supplier<PlanSummary> mine = shop.replan(plan, RUSH, new Changes(), true);
        assertEquals(
                2,
                shop.replan(plan, "", new Changes().cancel("post"), true).get().version());
        assertConflict("changed since, or in another way", mine::get);
        assertConflict("was thrown out", () -> shop.done(plan, bar));
    }

    @Test
    void aBarThatIsCutAfterItWasThrownOutIsBookedAndTheOfficeHearsOfIt() throws IOException {
        String plan = shop.save(Workshop.solve(Workshop.ORDER, Workshop.rules()));
        shop.stock("ID,Length (mm)\nA,2000\n");
        shop.replan(plan, "", new Changes(), true).get();
        long bar = shop.bar(plan, true);
        String mark = store.saw.bars(plan).groups().stream()
                .filter(group -> group.first() == bar)
                .findFirst()
                .orElseThrow()
                .mark();
        shop.replan(plan, RUSH.replace(",1", ",3"), new Changes(), true).get();
        assertThat(shop.rack()).containsExactly("2000*");

        Saw.Progress cut = store.saw.report(plan, bar, new Saw.Report(true, null, mark));
        assertEquals(cut, store.saw.report(plan, bar, new Saw.Report(true, null, mark)));
        assertEquals(List.of(List.of(bar), 1L), List.of(cut.strays(), cut.plan().lacking()));
        assertThat(shop.rack()).containsExactly("800");
        assertThat(new String(store.plans.openToPrint(plan, 0).file().readAllBytes(), StandardCharsets.UTF_8))
                .contains("is gone");

        assertEquals(
                0,
                store.saw
                        .report(plan, bar, new Saw.Report(false, null, mark))
                        .plan()
                        .lacking());
        assertThat(shop.rack()).containsExactly("2000*");
        store.saw.report(plan, bar, new Saw.Report(true, null, mark));
        shop.replan(plan, "", new Changes().cancel("rail"), true).get();
        assertEquals(0, store.saw.closeStray(plan, bar).plan().strays());
        assertThat(shop.rack()).containsExactly("800*");
    }

    @Test
    void aReplanLeavesAnOffcutThatAnotherPlanHasReserved() throws IOException {
        String plan = shop.usualWeek();
        shop.done(plan, shop.bar(plan, true));
        shop.save(shop.solveWithRack(RUSH));
        shop.replan(plan, RUSH, new Changes(), true).get();
        assertThat(shop.rack()).containsExactly("800*", "700");
    }

    @Test
    void aReplanOfTheCommandTakesThePlansPlaceWithItsProgress() throws IOException {
        String plan = shop.usualWeek();
        long bar = shop.bar(plan, true);
        Answer next = PlanFile.read("week.plan", store.plans.open(plan, 0).file())
                .replan(Workshop.SOLVER, new Changes().done(Bars.of(bar, bar)), new ReadOptions(), new Monitor() {});
        assertEquals(plan, shop.save(Workshop.fileOf(next)));
        assertThat(shop.rack()).containsExactly("800", "700");
        assertEquals(List.of(1, 2), store.saw.progress(plan).versions());

        try (Workshop other = new Workshop(folder.resolve("other"))) {
            other.stock(Workshop.RACK);
            other.save(Workshop.fileOf(next));
            assertThat(other.rack()).containsExactly("800", "700");
        }
    }

    @Test
    void savingTwiceIsAsSavingOnceAndKeepsTheProgress() throws IOException {
        byte[] file = Workshop.solve(Workshop.ORDER, Workshop.rules());
        String plan = shop.save(file);
        shop.done(plan, 1);
        Plans.Saved again = store.plans.save(file, null, Bars.NONE);
        assertEquals(List.of(false, 1L), List.of(again.isNew(), again.plan().done()));
    }

    @Test
    void aMoveIsCheckedCostedAndRenumbered() throws IOException {
        String plan = shop.save(Workshop.solve(
                "Label,Length (mm),Qty\npost,2500,6\n", Workshop.rules().override("setupCost", "1")));
        Revisions.Edit tooLong = store.revisions.move(plan, 1, List.of(new Move(1, 1, 2, null)), false);
        assertEquals("1500 mm", tooLong.bars().get(1).over());
        assertThat(tooLong.faults()).singleElement().asString().startsWith("bar 2 does not fit");
        assertThatThrownBy(() -> store.revisions.move(plan, 1, List.of(new Move(1, 1, 2, null)), true))
                .isInstanceOf(BrokenPlanException.class);

        List<Move> apart = List.of(new Move(2, 1, -1, null));
        assertEquals("+11.00", store.revisions.move(plan, 1, apart, false).more());
        shop.done(plan, 1);
        assertEquals(
                "feasible", store.revisions.move(plan, 1, apart, true).plan().status());
        assertThat(pieces(plan)).containsExactly("1: 2 post", "3: 2 post", "4: 1 post", "5: 1 post");
        assertEquals(
                "{\"kept\":[[3,3]],\"removed\":[[2,2]],\"added\":[[4,5]]}",
                shop.json(plan).get("changes").toString());
        assertStale(() -> store.revisions.move(plan, 1, apart, true));
        assertConflict("is done", () -> store.revisions.move(plan, 2, List.of(new Move(1, 1, 4, null)), false));

        assertEquals(
                "optimal",
                store.revisions
                        .move(plan, 2, List.of(new Move(5, 1, 4, null)), true)
                        .plan()
                        .status());
        assertThat(pieces(plan)).containsExactly("1: 2 post", "3: 2 post", "6: 2 post");
    }

    @Test
    void anEditedFileNeedsTheRevisionThatWasReadAndMustBeValid() throws IOException {
        String plan = shop.usualWeek();
        long bar = shop.bar(plan, true);
        ObjectNode file = shop.json(plan);
        file.putArray("done").addArray().add(bar).add(bar);
        Workshop.assertRefused(
                StoreException.Kind.UNCONDITIONAL,
                "If-Match",
                () -> store.revisions.replace(plan, bytes(file), Seen.UNSAID));
        long read = store.saw.progress(plan).plan().revision();
        shop.done(plan, shop.bar(plan, false));
        assertStale(() -> store.revisions.replace(plan, bytes(file), Seen.of(read)));

        assertEquals(
                1, store.revisions.replace(plan, bytes(file), Seen.of(read + 1)).done());
        assertThat(shop.rack()).containsExactly("800", "700");
        ((ObjectNode) file.at("/patterns/0/cuts/0")).put("count", 9);
        assertThatThrownBy(() -> store.revisions.replace(plan, bytes(file), Seen.ANY))
                .isInstanceOf(BrokenPlanException.class);
    }

    @Test
    void plansAreNamedAndFoundAndEachVersionStillPrints() throws IOException {
        String plan = shop.usualWeek();
        shop.save(Workshop.solve("Label,Length (mm),Qty,Customer\nbeam,900,2,Hôtel Nord\n", Workshop.rules()));
        store.plans.rename(plan, "Week 52", Seen.UNSAID);
        shop.replan(plan, "", new Changes().cancel("post"), false).get();
        Function<String, List<String>> found =
                words -> store.plans.list(new Search(words, 0, 10), Plans.Shown.ALL).plans().stream()
                        .map(PlanSummary::name)
                        .toList();
        assertThat(found.apply("")).containsExactly("week", "Week 52");
        assertThat(found.apply("nord HOTEL")).containsExactly("week");
        assertThat(found.apply("52 " + plan.substring(0, 6))).containsExactly("Week 52");
        assertThat(found.apply("%")).isEmpty();
        Answer first =
                PlanFile.read("week.plan", store.plans.open(plan, 1).file()).open(Workshop.SOLVER, new ReadOptions());
        assertEquals("Week 52 3", first.name() + " " + first.plans().get(0).stockUsed());
    }
}
