package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
    private static String readAll(String folder, String extension) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("..", folder))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(extension)).toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }

    @Test
    void everyJavaSnippetStandsInCodeThatIsCompiled() throws IOException {
        String code =
                (readAll("examples", ".java") + readAll("nanlcp-io/src/main", "Setting.java")).replaceAll("\\s", "");
        List<String> snippets = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(readAll("docs", ".md") + Files.readString(Path.of("../README.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(snippets)
                .isNotEmpty()
                .allSatisfy(snippet -> assertTrue(code.contains(snippet.replaceAll("\\s", "")), snippet));
    }

    @Test
    void theManualsWeekRunsAsItIsWritten(@TempDir Path folder) throws IOException {
        Shop shop = new Shop(folder);
        for (String file : List.of("parts.csv", "bars.csv", "rack.csv", "rush.csv")) {
            Files.copy(Path.of("../examples/week", file), folder.resolve(file));
        }
        List<String> lines = Files.readString(Path.of("../docs/mills-and-shops.md"))
                .lines()
                .dropWhile(line -> !line.equals("## A shop's week"))
                .filter(line -> line.startsWith("nanlcp "))
                .toList();
        for (String line : lines) {
            String words = Pattern.compile("'(.*)'")
                    .matcher(line.substring("nanlcp ".length()))
                    .replaceAll(quoted -> quoted.group(1).replace(' ', '_'));
            assertThat(shop.run(words).err()).as(line).doesNotContain("warning");
        }
        assertThat(lines).hasSizeGreaterThan(4);
        assertThat(shop.text("rack.csv"))
                .contains(shop.json("week-3.plan").get("id").asText());
    }

    @Test
    void theManualNamesEveryFlag() throws IOException {
        String manual = readAll("docs", ".md");
        assertThat(Pattern.compile("--[a-z][a-z-]+")
                        .matcher(Invocation.of("", "replan", "--help").out())
                        .results()
                        .map(match -> match.group()))
                .isNotEmpty()
                .allSatisfy(flag -> assertTrue(manual.contains(flag), flag));
    }
}
