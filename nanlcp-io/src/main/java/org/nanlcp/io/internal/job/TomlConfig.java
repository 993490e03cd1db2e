package org.nanlcp.io.internal.job;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.io.internal.source.Decoded;
import org.nanlcp.io.internal.source.Hint;
import org.nanlcp.io.internal.source.Source;

/** Reads a TOML file of settings, plugin choices, plugin options and defaults for jobs. */
public final class TomlConfig {
    private static final List<String> FIELDS = List.of(
            "format",
            "method",
            "timeLimit",
            "workLimit",
            "effort",
            "gap",
            "seed",
            "threads",
            "sequence",
            "pluginPath",
            "plugins",
            "options",
            "job");
    private static final List<String> KINDS = List.of("lp", "nlp", "pricer", "rounder", "mip", "improvers");

    private TomlConfig() {}

    public static void read(Path file, Settings.Builder settings, Request jobs) {
        Source source = Source.of(file);
        source.read(() -> {
            Node root = Node.parseToml(Decoded.of(source, null).text()).only(FIELDS);
            root.checkFormat();
            readSettings(root, settings);
            readPlugins(root, settings);
            for (String path : root.get("pluginPath").map(Node::texts).orElse(List.of())) {
                settings.pluginPath(file.toAbsolutePath().resolveSibling(path));
            }
            root.get("job").ifPresent(job -> readJobDefaults(job, jobs));
            return root;
        });
    }

    private static void readSettings(Node root, Settings.Builder settings) {
        root.get("method").ifPresent(node -> settings.method(node.text()));
        root.get("timeLimit")
                .ifPresent(node -> settings.timeLimit(
                        Duration.ofNanos((long) (node.number().doubleValue() * 1e9))));
        root.get("workLimit").ifPresent(node -> settings.workLimit(node.whole()));
        root.get("effort").ifPresent(node -> settings.effort(Settings.Effort.named(node.text())));
        root.get("gap").ifPresent(node -> settings.gap(node.text()));
        root.get("seed").ifPresent(node -> settings.seed(node.whole()));
        root.get("threads")
                .ifPresent(node -> settings.threads((int) JobFields.whole("threads", node.text(), Integer.MAX_VALUE)));
        root.get("sequence").ifPresent(node -> settings.sequence(Settings.Sequence.named(node.text())));
    }

    private static void readPlugins(Node root, Settings.Builder settings) {
        Map<String, Node> chosen =
                root.get("plugins").map(table -> table.only(KINDS).fields()).orElse(Map.of());
        chosen.forEach((kind, ids) -> {
            if (kind.equals("improvers")) {
                settings.improvers(ids.texts().equals(List.of("none")) ? List.of() : ids.texts());
            } else {
                settings.plugin(kind, ids.text());
            }
        });
        Map<String, Node> owners = root.get("options").map(Node::fields).orElse(Map.of());
        owners.forEach(
                (owner, table) -> table.fields().forEach((name, value) -> settings.option(owner, name, value.text())));
    }

    private static void readJobDefaults(Node table, Request jobs) {
        table.only(Stream.concat(Stream.of("stocks", "stockWeight", "stockRunLength"), JobFields.NAMES.stream())
                .toList());
        table.get("stocks").ifPresent(stocks -> jobs.defaultStocks = stocks.texts());
        for (Hint hint : List.of(Hint.STOCK_WEIGHT, Hint.STOCK_RUN_LENGTH)) {
            table.get(hint.key()).ifPresent(value -> jobs.hints.add(0, Map.entry(hint, value.text())));
        }
        for (String name : JobFields.NAMES) {
            table.get(name).ifPresent(value -> jobs.defaults.put(name, value.text()));
        }
    }
}
