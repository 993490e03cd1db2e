package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the report in headless Chromium. Outside CI it is skipped if there is none. */
class ReportIT {
    /** Clicks the curve's first point, then writes what the page looks like into its title. */
    private static final String PROBE = """
            <script>
            const shown = () => [...document.querySelectorAll(".plan")].map(plan => plan.offsetHeight > 0).indexOf(true);
            const before = shown();
            document.querySelector(".curve a").dispatchEvent(new MouseEvent("click", {cancelable: true}));
            const texts = [...document.querySelectorAll(".plan:not([hidden]) svg")].map(svg => [...svg.querySelectorAll("text")].map(text => text.getBoundingClientRect()));
            const overlap = texts.some(boxes => boxes.some((a, i) => boxes.slice(i + 1).some(b =>
                a.left + 2 < b.right && b.left + 2 < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom)));
            document.title = `before=${before > 0} after=${shown()} labels=${texts.flat().length > 40} overlap=${overlap} wide=${document.body.scrollWidth > innerWidth}`;
            </script>
            """;

    @TempDir
    Path folder;

    private static Path chromium() {
        Optional<Path> chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(Path.of(directory)::resolve))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent() || System.getenv("CI") != null, "Chromium is not on the PATH");
        return chromium.orElseThrow();
    }

    @Test
    void twoFullSheetsOfLabelsPrintOnTwoPages() throws Exception {
        Path page = folder.resolve("labels.html");
        Invocation.line("Length (in),Qty\n20,60\n", "solve - --stock 96 --labels " + page);
        open(chromium(), "--print-to-pdf=" + folder.resolve("labels.pdf"), page);
        assertThat(Files.readString(folder.resolve("labels.pdf"), StandardCharsets.ISO_8859_1))
                .containsPattern("/Count 2\\b")
                .contains("/MediaBox [0 0 612 792]");
    }

    @Test
    void choosingAPointShowsItsPlanLegiblyAndItPrints() throws Exception {
        Path chromium = chromium();
        Path page = folder.resolve("curve.html");
        Invocation.of(
                "length,qty,label\n24,800,<b>Shim</b>\n310,7,A long label for a short piece\n",
                "tradeoff",
                "-",
                "--stock",
                "1000",
                "--overrun",
                "any",
                "--output",
                page.toString());
        Files.writeString(page, Files.readString(page).replace("</body>", PROBE + "</body>"));
        assertThat(open(chromium, "--dump-dom", page))
                .contains("<title>before=true after=0 labels=true overlap=false wide=false</title>")
                .doesNotContain("<b>Shim");
        open(chromium, "--print-to-pdf=" + folder.resolve("curve.pdf"), page);
        assertThat(Files.readString(folder.resolve("curve.pdf"), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF")
                .containsPattern("/Count [12]\\b");
    }

    private String open(Path chromium, String action, Path page) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                action,
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        return Shell.output(folder, command.toArray(String[]::new));
    }
}
