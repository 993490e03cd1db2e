package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.api.Verdict;

class SheetTest {
    private static final Job JOB = Job.builder()
            .stock(Stock.of(12000))
            .stock(Stock.of(3000))
            .item(Item.of(BigDecimal.valueOf(2900), 4).withId("Post"))
            .item(Item.of(BigDecimal.valueOf(90), 1).withId("Shim"))
            .setupCost(5)
            .build();

    private static Pattern pattern(String stock, String material, long repeat) {
        return new Pattern(stock, material, repeat, List.of(new Cut(BigDecimal.valueOf(2900), 1)));
    }

    private static Plan plan(long material, List<Delivery> deliveries, Pattern... patterns) {
        Verdict totals = new Verdict(
                List.of(),
                BigDecimal.valueOf(material + 5L * patterns.length),
                BigDecimal.valueOf(material),
                material,
                patterns.length);
        return Plan.builder(JOB, Status.FEASIBLE, StopReason.TIME)
                .patterns(List.of(patterns), totals, deliveries)
                .build();
    }

    private static String html(Answer answer) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Format.HTML.write(List.of(answer), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<String> all(String regex, String text) {
        return java.util.regex.Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void eachMaterialHasOneScaleAndEachBarABox() throws IOException {
        String html = html(Answer.of(plan(
                9, List.of(), pattern("12000", "oak", 3), pattern("3000", "oak", 100), pattern("3000", "ash", 125))));
        assertThat(all("width=\"([\\d.]+)\"[^>]*url\\(#scrap", html)).containsExactly("745.00", "186.25", "745.00");
        assertThat(all("((?:<i data-bars=\"[\\d-]+\">[\\d-]*</i>)+)", html))
                .map(boxes -> boxes.split("</i>").length)
                .containsExactly(3, 100, 13);
        assertThat(html).contains("<i data-bars=\"3\">3</i>", "<i data-bars=\"4\"></i>", "bars 4-103", ">224-228</i>");
        assertThat(html).containsOnlyOnce("10 a box, 5 in the last");
    }

    @Test
    void aNoteTellsWhatTheDrawingHasNoRoomForAndNothingElse() throws IOException {
        Pattern both = new Pattern(
                "12000", null, 1, List.of(new Cut(BigDecimal.valueOf(2900), 4), new Cut(BigDecimal.valueOf(90), 1)));
        String html = html(Answer.of(plan(1, List.of(new Delivery(0, 0, 4), new Delivery(0, 1, 1)), both)));
        assertThat(all("<li>(.*?)</li>", html))
                .map(note -> note.replaceAll("<.*?>", ""))
                .containsExactly("1 × 90 Shim knife at 11690");
        assertThat(html).contains("All cut as ordered").doesNotContain("Produced");
        assertThat(html(Answer.of(plan(1, List.of(new Delivery(0, 0, 5), new Delivery(0, 1, 1)), both))))
                .contains("Produced", "Surplus</th>")
                .doesNotContain("All cut as ordered");
    }

    @Test
    void theCurveOpensAtThePointThatIsCheapestWithItsSetups() throws IOException {
        Pattern one = pattern("3000", null, 1);
        String html = html(Answer.of(new Tradeoff(
                List.of(plan(78, List.of(), one), plan(61, List.of(), one, one), plan(60, List.of(), one, one, one)))));
        assertThat(html).contains("data-cheapest=\"1\"", "cheapest when a setup costs 5");
        assertThat(all("<title>(Patterns.*?)</title>", html))
                .containsExactly(
                        "Patterns 1, Stock used 78, Extra material +30%, Total cost 83",
                        "Patterns 2, Stock used 61, Extra material +1.7%, Total cost 71",
                        "Patterns 3, Stock used 60, Extra material –, Total cost 75");
        assertThat(html(Answer.of(new Tradeoff(List.of(plan(0, List.of(), one))))))
                .doesNotContain("NaN", "Infinity");
    }
}
