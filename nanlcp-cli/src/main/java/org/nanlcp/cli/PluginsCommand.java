package org.nanlcp.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.PluginInfo;
import org.nanlcp.io.Labels;
import org.nanlcp.io.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code plugins}. */
@Command(
        name = "plugins",
        description = "Lists every plugin with its options, where it came from and whether it loads.",
        footer = """

        Examples:
          nanlcp plugins
          nanlcp plugins --plugin-path my-plugin.jar""")
final class PluginsCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private final ConfigFlags config = new ConfigFlags();

    PluginsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        for (PluginInfo plugin : Nanlcp.plugins(
                config.apply(Settings.builder(), new ReadOptions()).build())) {
            line(String.format(
                    "%-9s %-17s %-8s %s",
                    plugin.kind(), plugin.id(), plugin.failure() == null ? "ok" : "BROKEN", plugin.source()));
            Stream<String> options = plugin.options().stream()
                    .map(option -> option.name() + " = " + option.defaultValue() + "  (" + option.type() + ")  "
                            + option.meaning());
            for (String detail : Stream.concat(
                            Stream.of(plugin.description(), Objects.toString(plugin.failure(), "")), options)
                    .toList()) {
                if (!detail.isEmpty()) {
                    line(" ".repeat(12) + detail);
                }
            }
        }
        return Exit.OK;
    }

    private void line(String text) throws IOException {
        console.print(Labels.printable(text) + "\n");
    }
}
