package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A yard of coils, from the example to the slitter and the rack. */
class PageYardIT extends OnThePage {
    private static final String COILS =
            "Coil ID,Width (mm),Weight (kg),Price/t,Location\nA,1000,10000,700,Bay 1\nB,1000,8000,710,Bay 2\nC,1000,6000,720,Bay 3\n";

    @Test
    void theExampleIsReadWithNoQuestion() throws Exception {
        planner.choose("#reading", "Coil yard");
        planner.awaitText("#reading", "K-4411");
        planner.awaitText("#readiness", "Ready to solve");
        planner.choose("#rules", "Other rules");
        planner.awaitText("#rules", "Most open stacks");
    }

    @Test
    void fromACoilListToAnOffcutWithItsWeight() throws Exception {
        planner.drop("slit.csv", "Order,Width (mm),Qty (kg),Tolerance,Max coil kg\nX,400,14400,±2%,3000\n");
        planner.dropOn("#stock", "coils.csv", COILS);
        planner.choose("#rules", "Other rules");
        planner.type("#field-minOffcut", "100");
        solve();
        planner.click("#plan-save");
        planner.press("Slitting", Keys.ENTER);
        planner.awaitText("#saved-progress", "0 of 2");

        planner.click("#go-saw");
        planner.click(".saw-plan");
        planner.awaitText("#saw-bar", "Coil 1");
        boolean heavyFirst = planner.find("#fetch").getText().contains("10000 kg");
        assertThat(planner.find("#saw-work").getText())
                .contains("New setup", "Cross-cut into 2 equal parts")
                .contains(heavyFirst ? "Bay 1" : "Bay 2", heavyFirst ? "4000 kg each" : "3200 kg each");
        planner.click("#saw-done");
        planner.awaitText("#setup", "Same setup as coil 1");

        planner.browser.get(server.url + "/#/rack");
        planner.awaitText("#listing", heavyFirst ? "2000 kg" : "1600 kg");
        planner.choose("#listing", "Correct");
        planner.type("#remnant-weight", Keys.chord(Keys.CONTROL, "a"), "1590", Keys.ENTER);
        planner.awaitText("#listing", "1590 kg");
    }
}
