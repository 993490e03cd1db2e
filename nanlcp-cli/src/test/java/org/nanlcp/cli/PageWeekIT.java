package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Saved plans, the rack, the saw and changes, with the office in one browser and the saw in another. */
class PageWeekIT extends OnThePage {
    /** Bars 1 and 2 give two posts each, and bar 3 the rail from the remnant A. */
    private static final String ORDER = "Label,Length (mm),Qty,Angle left\nlong post,2500,4,45\nrail,1200,1,90\n";

    private static final String RACK = "ID,Length (mm),Shelf\nA,2000,B2\nB,700,C1\n";

    private static Planner sawyer;

    @BeforeAll
    static void startSaw() throws IOException {
        sawyer = new Planner(folder);
        sawyer.browser.manage().window().setSize(new Dimension(800, 1100));
    }

    @AfterAll
    static void stopSaw() {
        if (sawyer != null) {
            sawyer.close();
        }
    }

    @AfterEach
    void nothingWentWrongAtTheSaw() {
        assertThat(sawyer.errors()).isEmpty();
    }

    /** Saves the order's plan, and opens it in both browsers. */
    private static String week() throws Exception {
        server.call("PUT", "rack", RACK);
        String job = server.call("POST", "jobs?name=week.csv&stock=6000:10&minOffcut=500&useRack", ORDER)
                .get("id")
                .asText();
        server.get("jobs/" + job + "/events");
        String plan = server.call("POST", "plans?job=" + job, "").get("id").asText();
        planner.browser.get(server.url + "/#/plans/" + plan);
        sawyer.browser.get(server.url + "/#/saw/" + plan);
        sawyer.awaitText("#saw-bar", "Bar 1");
        return plan;
    }

    private static void tap(String button) throws Exception {
        sawyer.click(".saw-buttons:not(.resting) #saw-" + button + ":enabled");
    }

    private static List<String> rack() throws Exception {
        return server.get("rack").findValuesAsText("length");
    }

    @Test
    void fromARackFileAndAnOrderToTheLastBar() throws Exception {
        planner.click("#go-rack");
        planner.awaitText("#listing", "The rack is empty");
        planner.dropOn("#listing", "rack.csv", RACK);
        planner.awaitText("#dialog", "It has 2 rows");
        planner.click("#import-post");
        planner.awaitText("#rack-total", "2 rows");
        planner.click("#go-order");
        planner.awaitText("#remnants", "Use what is free on the saved rack");
        planner.drop("week.csv", ORDER);
        planner.type("#stock-0-0", "6000");
        planner.choose("#rules", "Other rules");
        planner.type("#field-minOffcut", "500");
        solve();
        planner.click("#plan-save");
        planner.press("Week <b>1</b>", Keys.ENTER);
        planner.awaitText("#saved-progress", "0 of 3 bars done");

        sawyer.browser.get(server.url + "/#/saw");
        sawyer.awaitText(".saw-plan", "Week <b>1</b>");
        sawyer.click(".saw-plan");
        sawyer.awaitText("#cuts", "2 × 2500");
        assertThat(sawyer.find("#cuts").getText()).contains("45°", "long post");
        assertThat(sawyer.find("#rest").getText()).contains("Keep 1000 mm");
        new Actions(sawyer.browser).doubleClick(sawyer.find("#saw-done")).perform();
        planner.awaitText("#saved-progress", "1 of 3 bars done");
        tap("undo");
        planner.awaitText("#saved-progress", "0 of 3 bars done");
        assertThat(rack()).containsExactly("2000", "700");

        sawyer.press("week|3|1|rail|1200", Keys.ENTER);
        sawyer.awaitText("#fetch", "Shelf: B2");
        tap("done");
        tap("done");
        planner.retry(() -> planner.inSheet("saved", "[data-bars='2']").get(0).click());
        sawyer.awaitText("#saw-bar", "✓ Done");
        tap("done");
        sawyer.awaitText("#saw-work", "The last bar is done");
        assertThat(rack()).containsExactly("1000", "1000", "800", "700");
        assertEquals(true, sawyer.browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
    }

    @Test
    void theSawCutsOnWhileTheServerIsKilledAndStartedAgain() throws Exception {
        String plan = week();
        tap("done");
        planner.awaitText("#saved-progress", "1 of 3");
        server.kill();
        try {
            tap("spoiled");
            sawyer.click("#spoil-2-2");
            sawyer.click("#spoil-later");
            sawyer.awaitText("#cuts", "1 spoiled");
            tap("done");
            sawyer.awaitText("#unsent", "1 mark not sent yet");
            sawyer.awaitText("#saw-bar", "Bar 3");
            planner.retry(
                    () -> assertThat(planner.find("#saved-print").isEnabled()).isFalse());
        } finally {
            server.startAgain();
        }
        planner.awaitText("#screen", "1 piece spoiled: long post (2500, bar 2)");
        assertEquals("[[1,2]]", server.get("plans/" + plan).get("done").toString());
        assertThat(Files.readString(planner.download("saved", "Labels", "week-labels.html")))
                .contains("Bar 3");
        sawyer.retry(() -> assertEquals("", sawyer.find("#unsent").getText()));
    }

    @Test
    void aRushOrderAndASpoiledPieceAreReplannedAroundTheBarAtTheSaw() throws Exception {
        week();
        tap("spoiled");
        sawyer.click("#spoil-1-1");
        sawyer.click("#dialog-confirm");
        planner.click("#to-change");
        planner.awaitText("#spoiled-pieces", "long post");
        planner.awaitText("#locked", "bar 2");
        planner.dropOn("#replan-form", "rush.csv", "Label;Length (mm);Qty\nbeam;3.400;1\nsoon;later;1\n");
        planner.awaitText("#replan-form", "rush.csv");
        planner.click("#replan");
        planner.choose("#replan-form", "Leave out row 3");
        planner.awaitText("#proposal-added", "1 × 3400 beam");
        assertThat(planner.find("#proposal-new").getText()).contains("New: bar 4", "long post");
        assertThat(planner.printed()).startsWith("Provisional");
        planner.click("#accept-replan");
        planner.awaitText("#plan-changes", "New: bar 4");

        sawyer.awaitText("#dialog", "The office has changed the plan");
        sawyer.choose("#dialog", "Stay at bar 2");
        tap("done");
        sawyer.awaitText("#saw-bar", "Bar 4");
    }

    @Test
    void piecesAreMovedByDragAndByKeyboardAndTheSecondPlannerIsTold() throws Exception {
        String plan = week();
        sawyer.browser.get(server.url + "/#/plans/" + plan + "/change");
        sawyer.click("#piece-3-1");
        sawyer.choose("#dialog", "A new bar");
        sawyer.awaitText("#verdict", "Cost 30.00 (+10.00)");

        planner.click("#to-change");
        planner.drag("#piece-1-1", "#laid-2");
        planner.awaitText("#laid-2", "1500 mm too long");
        assertThat(planner.find("#save-moves").isEnabled()).isFalse();
        planner.click("#undo-move");
        planner.type("#piece-1-2", Keys.ENTER);
        planner.awaitText("#dialog", "1500 too long");
        new Actions(planner.browser)
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.TAB)
                .keyUp(Keys.SHIFT)
                .sendKeys(Keys.ENTER)
                .perform();
        planner.awaitText("#verdict", "+10.00");
        planner.drag("#piece-3-1", "#laid-1");
        planner.awaitText("#laid-3", "Empty, so it goes");
        planner.browser.navigate().refresh();
        planner.click("#save-moves:enabled");
        planner.awaitText("#plan-changes", "Throw out the labels of bars 1, 3. New: bars 4-5.");
        assertEquals(0, server.get("rack").at("/remnants/0/reserved").asInt());

        sawyer.awaitText("#lost-moves", "Somebody else has changed the plan");
        sawyer.press("week|3|1|rail|1200", Keys.ENTER);
        sawyer.awaitText("#dialog", "Bar 3 of week was thrown out");
    }

    @Test
    void theRackIsCorrectedAndAReservedRemnantIsGuarded() throws Exception {
        week();
        planner.click("#go-rack");
        planner.awaitText("#listing", "Reserved for week, bar 3");
        planner.click("#add-remnant");
        planner.press("1.5 m", Keys.ENTER);
        planner.awaitText("#listing", "1500 mm");
        planner.type("#search", "b2");
        planner.awaitText("#rack-total", "1 row");
        planner.choose("#listing", "Correct");
        planner.press("1990", Keys.ENTER);
        planner.awaitText("#dialog", "is reserved for bar 3");
        planner.click("#remnant-force");
        planner.click("#dialog-confirm");
        sawyer.press("week|3|1|rail|1200", Keys.ENTER);
        sawyer.awaitText("#fetch", "no longer on the rack");
        planner.choose("#toast", "Undo");
        planner.awaitText("#listing", "Reserved for week, bar 3");
        assertThat(Files.readString(planner.download("rack", "CSV", "rack.csv")))
                .contains("2000,1,,A,0,,,A,B2");
    }

    @Test
    void aLengthThatIsNotEditedIsNotReadAgain() throws Exception {
        week();
        server.call("POST", "rack", "{\"remnants\": [{\"id\": \"shim\", \"length\": 12.345, \"unit\": \"mm\"}]}");
        planner.click("#go-rack");
        planner.type("#search", "shim");
        planner.awaitText("#rack-total", "1 row");
        planner.choose("#listing", "Correct");
        planner.click("#remnant-held");
        planner.click("#dialog-confirm");
        planner.awaitText("#toast", "shim is corrected");
        assertEquals(
                "12.345 mm",
                server.get("rack?find=shim").at("/remnants/0/lengthText").asText());
    }

    @Test
    void theOfficeHearsOfABarThatAnOfflineSawCutAfterItWasThrownOut() throws Exception {
        String plan = week();
        sawyer.browser.executeCdpCommand("Network.enable", Map.of());
        sawyer.browser.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of("*/v1/*")));
        sawyer.press("week|3|1|rail|1200", Keys.ENTER);
        sawyer.awaitText("#saw-bar", "Bar 3");
        tap("done");
        server.call(
                "POST",
                "plans/" + plan + "/moves",
                "{\"version\": 1, \"moves\": [{\"bar\": 3, \"piece\": 1, \"to\": -1, \"stock\": \"6000\"}]}");
        sawyer.browser.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of()));

        planner.awaitText(".stray", "Bar 3 was cut after it was thrown out");
        assertThat(rack()).containsExactly("800", "700");
        planner.click(".stray a");
        planner.awaitText("#replan-form", "Cancel: 1 rail, cut with bar 3");
        planner.click("#replan");
        planner.awaitText("#proposal-removed", "Throw out: bar 4");
        planner.click("#accept-replan");
        planner.awaitText("#saved-progress", "0 of 2 bars");
        planner.retry(() -> assertThat(planner.texts(".stray")).isEmpty());
    }

    @Test
    void aRefusedUndoIsSaidAtTheSaw() throws Exception {
        week();
        tap("done");
        planner.awaitText("#saved-progress", "1 of 3");
        server.call("DELETE", "rack/" + server.get("rack?find=1000").at("/remnants/0/key"), "");
        tap("undo");
        sawyer.awaitText("#unsent", "Undo for bar 1 of week was not taken");
        sawyer.awaitText("#saw-bar", "✓ Done");
        sawyer.choose("#unsent", "OK");
    }

    @Test
    void aPlanIsRenamedFoundDeletedRestoredAndOpenedFromItsFile() throws Exception {
        week();
        planner.click("#rename");
        planner.press("Hotel Nord", Keys.ENTER);
        planner.awaitText(".title h2", "Hotel Nord");
        String file = Files.readString(planner.download("saved", "Plan file", "Hotel-Nord-plan.plan"));
        planner.click("#delete-plan");
        sawyer.awaitText("#screen", "is deleted");
        planner.awaitText("#listing", "No plan is saved yet");
        planner.choose("#toast", "Undo");
        planner.awaitText("#listing", "Hotel Nord");
        planner.type("#search", "beam");
        planner.awaitText("#listing", "No such plan");

        server.tidy();
        planner.dropOn("#listing", "week.plan", file);
        planner.awaitText("#screen", "A remnant is missing for bar 3");
    }
}
