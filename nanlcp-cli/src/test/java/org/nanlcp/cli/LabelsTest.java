package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabelsTest {
    @TempDir
    Path folder;

    private String labels(String order, String flags) throws IOException {
        Path page = folder.resolve("labels.html");
        Invocation run = Invocation.line(order, "solve - --labels " + page + " " + flags);
        assertEquals(0, run.status(), run.err());
        return Files.readString(page);
    }

    /** What a scanner reads from each drawing. */
    private static List<String> scan(String page) throws Exception {
        List<String> codes = new ArrayList<>();
        for (String path : Pattern.compile("<path d=\"M([^\"]*)")
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList()) {
            String[] rows = path.split("M");
            BitMatrix squares = new BitMatrix(rows.length);
            for (int y = 0; y < rows.length; y++) {
                int x = 0;
                for (Matcher stroke = Pattern.compile("([hm])(\\d+)").matcher(rows[y]);
                        stroke.find();
                        x += Integer.parseInt(stroke.group(2))) {
                    if (stroke.group(1).equals("h")) {
                        squares.setRegion(x, y, Integer.parseInt(stroke.group(2)), 1);
                    }
                }
            }
            codes.add(new Decoder().decode(squares).getText());
        }
        return codes;
    }

    @Test
    void eachPieceAndOffcutHasACodeInCuttingOrder() throws Exception {
        String order = "Part,Customer,Length,Qty\nStütze,<b>Acme,2400,3\nRail,Bolt,2400,1\n";
        String page = labels(order, "--stock 6000 --min-offcut 500");
        assertEquals(
                List.of(
                        "stdin|1|1|Stütze|2400",
                        "stdin|1|2|Stütze|2400",
                        "stdin|1|offcut||1200",
                        "stdin|2|1|Stütze|2400",
                        "stdin|2|2|Rail|2400",
                        "stdin|2|offcut||1200"),
                scan(page));
        assertThat(page)
                .contains("Customer: &lt;b&gt;Acme", "Customer: Bolt", "Bar 2 · piece 2", "size: A4")
                .doesNotContain("<b>Acme");
        assertThat(scan(labels(order, "--stock 6000 --run-multiple 2")))
                .extracting(code -> code.substring(6, 9))
                .containsExactly("1|1", "2|1", "1|2", "2|2");
    }

    @Test
    void namesThatDifferOnlyAtTheirEndStayApartAndCodesHaveTheirQuietZone() throws Exception {
        String name = "Stair stringer of the north mezzanine above the loading bay by the long wall ";
        String page = labels(
                "Part,Length,Qty\n" + name + "left hand,2400,1\n" + name + "right hand,2400,1\n",
                "--stock 6000 --label-sheet letter-30");
        assertThat(scan(page))
                .containsExactly("stdin|1|1|Stair stringe..left hand|2400", "stdin|1|2|Stair string..right hand|2400");
        assertThat(page)
                .containsPattern("class=\"part long\">Stair[^<]*left hand<")
                .containsPattern("class=\"part long\">Stair[^<]*right hand<")
                .contains("viewBox=\"-4 -4 37 37\"");
    }

    @Test
    void theSheetFollowsTheUnitUnlessItIsNamed() throws IOException {
        String order = "Length (in),Qty\n20,31\n";
        assertThat(labels(order, "--stock 96").split("<div class=\"page\">"))
                .hasSize(3)
                .satisfies(parts -> assertThat(parts[0]).contains("size: letter"));
        assertThat(labels(order, "--stock 96 --label-sheet a4-14").split("<div class=\"page\">"))
                .hasSize(4)
                .satisfies(parts -> assertThat(parts[0]).contains("size: A4", "99.10mm"));
    }
}
