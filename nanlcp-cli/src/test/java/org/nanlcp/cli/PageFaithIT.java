package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** Nothing changes the order unseen, no key loses work, and the page shows and prints only what is so. */
class PageFaithIT extends OnThePage {
    private static final String ORDER = "Label,Length (mm),Qty\npost,900,2\nrail,700,1\n";

    private static void awaitTitle(String title) throws Exception {
        planner.awaitText("#reading[aria-busy=false] h2", title);
    }

    private static void solved() throws Exception {
        planner.drop("one.csv", ORDER);
        planner.type("#stock-0-0", "3000");
        solve();
    }

    @Test
    void aFalsePieceIsLeftOutFromItsListAndStaysOutThroughAnEdit() throws Exception {
        planner.paste("Length\tQty\n900\t2\n700\t30\n500\t4\n");
        planner.click("[aria-label='Leave out row 3']");
        awaitTitle("pasted order: 6 pieces");
        planner.type("#paste", Keys.chord(Keys.CONTROL, Keys.HOME), Keys.END, Keys.ENTER);
        planner.awaitText(".answers", "Leave out rows: 4");
        awaitTitle("pasted order: 6 pieces");
    }

    @Test
    void neitherAUnitNorAPartialPlanOutlivesItsOrder() throws Exception {
        planner.drop("one.csv", "Length,Qty\n90,2\n");
        planner.choose("#field-unit", "in");
        planner.type("#stock-0-0", "240");
        planner.choose("#rules", "Other rules");
        planner.click("#field-partial");
        planner.awaitText("#stock th", "Length (in)");
        planner.awaitText("[for=field-kerf]", "Kerf (in)");

        planner.drop("two.csv", ORDER);
        planner.awaitText("#toast", "“Unit” and “Partial plan” went with that");
        planner.awaitText(".question", "This order is in millimetres, and these lengths name no unit: stock 240");
        planner.choose(".question", "They are in inches");
        planner.awaitText("#reading .side-by-side", "6096");
        assertThat(planner.find("#field-partial").isSelected()).isFalse();
    }

    @Test
    void aCorrectionCountsOnlyOnceItIsApplied() throws Exception {
        String rows = IntStream.range(0, 130)
                .mapToObj(row -> (500 + row) + ",1\n")
                .collect(Collectors.joining("", "Length,Qty\n", ""));
        planner.drop("long.csv", rows);
        planner.choose("#corrections", "Other corrections");
        planner.type("#stock-0-0", "6000");
        planner.type("#field-skipRows", "12");
        planner.awaitText("#readiness", "130 pieces. Ready");
        planner.press("3,2-110", Keys.ENTER);
        awaitTitle("long: 20 pieces");
        planner.choose("#reading", "Show more of the 10 other rows");
        planner.awaitText("#reading .rows", "123 621");
    }

    @Test
    void whatMissesItsBoxReplacesNothingUnasked() throws Exception {
        planner.click("#source-grid");
        planner.type("#grid-0-0", "600", Keys.TAB, "2", Keys.ENTER);
        planner.paste("a\t1\t2\t3\t4\n");
        planner.awaitText("#dialog", "These cells do not fit the grid");
        planner.press(Keys.ENTER);
        planner.click("#reading h2");
        planner.paste("2400 x 8");
        planner.awaitText("#toast", "nothing was pasted");
        planner.dropOn("#rules", "rack.csv", "Length\n1500\n");
        planner.choose("#dialog", "A rack");
        planner.awaitText("#remnants", "rack.csv");
        awaitTitle("typed order: 2 pieces");
    }

    @Test
    void aRowAFileAndAPlanAllComeBack() throws Exception {
        solved();
        planner.type("#field-kerf", "3", Keys.ENTER);
        planner.awaitText("#plan .notice", "Out of date");
        assertEquals("solve", planner.browser.switchTo().activeElement().getDomAttribute("id"));
        planner.press(Keys.ENTER);
        planner.awaitText("#plan-state", "Plan ready");
        planner.click("#undo");
        planner.awaitText("#plan .notice", "Out of date");

        planner.type("#stock-0-3", Keys.TAB, Keys.ENTER);
        planner.awaitText("#toast", "A row is removed: 3000");
        planner.drop("two.csv", ORDER);
        planner.awaitText("#order-name", "two.csv");
        planner.click("#undo");
        planner.click("#undo");
        planner.awaitText("#order-name", "one.csv");
        assertEquals("3000", planner.value("#stock-0-0"));
    }

    @Test
    void aSecondTabBeginsEmptyAndStopsNoSearchOfTheFirst() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        planner.drop(
                "hard.csv",
                random.ints(40, 1100, 2000)
                        .mapToObj(length -> length + "," + random.nextInt(20, 200) + "\n")
                        .collect(Collectors.joining("", "Length,Qty\n", "")));
        planner.type("#stock-0-0", "12000");
        planner.type("#field-setupCost", "5");
        planner.choose("#rules", "Search");
        planner.type("#field-timeLimit", "200");
        planner.choose("#field-effort", "full");
        planner.awaitText("#readiness", "Ready to solve");
        planner.click("#solve");
        planner.awaitText("#plan-state", "Best so far");

        String first = planner.browser.getWindowHandle();
        planner.browser.switchTo().newWindow(WindowType.TAB).get(server.url);
        planner.awaitText("#readiness", "Begin with an order");
        planner.choose("#former-work", "Go on with it");
        planner.awaitText("#plan-state", "Best so far");
        planner.click("#clear");
        planner.awaitText("#readiness", "Begin with an order");
        assertEquals(1, server.get("server").at("/load/running").asInt());
        planner.browser.close();
        planner.browser.switchTo().window(first);
        planner.click("#plan-stop");
        planner.awaitText("#plan-state", "You stopped the search");
    }

    @Test
    void aPrintIsOfThePlanInViewAndSaysIfThatIsOutOfDate() throws Exception {
        solved();
        assertThat(planner.printed()).contains("post").doesNotContain("Out of date");
        planner.drop("two.csv", "Label,Length (mm),Qty\nbeam,800,1\n");
        awaitTitle("two: 1 piece");
        assertEquals("", planner.printed());
        planner.click("#view-plan");
        assertThat(planner.printed()).startsWith("Out of date");
        planner.download("plan", "CSV", "one-out-of-date-plan.csv");
    }

    @Test
    void aGridTakesPricesAndTolerancesAsWrittenAndMarksAFaultyCell() throws Exception {
        planner.drop("a.csv", "Length;Qty;Material\n2.400;20;Douglas fir C24\n");
        planner.choose(".question", "2400");
        planner.type("#stock-0-0", "5997.5", Keys.TAB, "€42", Keys.TAB, "x", Keys.TAB, "Douglas fir C24");
        planner.retry(
                () -> assertEquals("stock-0-2", planner.find("[aria-invalid]").getDomAttribute("id")));
        planner.type("#stock-0-2", Keys.BACK_SPACE);
        planner.choose("#rules", "Other rules");
        planner.type("#field-overrun", "+10%");
        planner.awaitText("#reading .side-by-side", "5997.5 42");
        planner.awaitText("#reading .side-by-side", "May go over by 10%");
        assertEquals(
                true,
                planner.browser.executeScript(
                        "const cell = document.getElementById('stock-0-3'); return cell.scrollWidth <= cell.clientWidth"));
    }

    @Test
    void thePageSaysWhenTheServerIsGoneAndItsPlanOutlivesThat() throws Exception {
        try (RunningServer guarded =
                new RunningServer(installation, Map.of("NANLCP_TOKEN", "a-long-enough-secret"), "none")) {
            planner.browser.get(guarded.url);
            planner.type("#token", "wrong", Keys.ENTER);
            planner.awaitText("#token-help", "That token is wrong");
            planner.type("#token", "a-long-enough-secret", Keys.ENTER);
            planner.choose("#reading", "Gates");
            solve();
            assertThat(planner.texts("#plan-save, #screens a")).containsOnly("");
            planner.retry(
                    () -> assertEquals(
                            true,
                            planner.browser.executeAsyncScript(
                                    "import('/page/order/state.js').then(({state}) => arguments[0]('rack.csv?' in state.runs.plan.files))")));

            guarded.kill();
            planner.awaitText("#away", "The server does not answer");
            assertThat(Files.readString(planner.download("plan", "New rack, CSV", "gates-rack.csv")))
                    .contains("1600,1,RHS 60x40x3");
            assertThat(planner.texts("#plan .menu button:disabled")).isNotEmpty();
            planner.type("#field-kerf", "0");
            planner.awaitText("#readiness", "Waiting for the server");
            planner.type("#field-kerf", Keys.BACK_SPACE);

            guarded.startAgain();
            planner.awaitText("#readiness", "Ready to solve");
            assertThat(Files.readString(planner.download("plan", "Labels", "gates-labels.html")))
                    .contains("Offcut");
            planner.browser.executeScript("sessionStorage.removeItem('token')");
            planner.awaitText("#token-title", "needs its token");
            assertEquals("", planner.printed());
        }
    }
}
