package org.nanlcp.cli;

import java.io.IOException;
import java.util.Objects;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Option;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.PluginInfo;
import org.nanlcp.io.Labels;
import org.nanlcp.io.ReadOptions;

/** The command {@code plugins}. */
final class PluginsCommand extends Command {
    private final ConfigFlags config = flags(new ConfigFlags());

    PluginsCommand(Console console) {
        super(console, "Lists every plugin with its options, where it came from and whether it loads.", """
                nanlcp plugins
                nanlcp plugins --plugin-path my-plugin.jar""");
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = config.apply(Settings.builder(), new ReadOptions()).build();
        for (PluginInfo plugin : Nanlcp.plugins(settings)) {
            String state = plugin.failure() == null ? "ok" : "BROKEN";
            line(String.format("%-9s %-17s %-8s %s", plugin.kind(), plugin.id(), state, plugin.source()));
            detail(plugin.description());
            detail(Objects.toString(plugin.failure(), ""));
            for (Option<?> option : plugin.options()) {
                detail(option.name() + " = " + option.defaultValue() + "  (" + option.type() + ")  "
                        + option.meaning());
            }
        }
        return Exit.OK;
    }

    private void detail(String text) throws IOException {
        if (!text.isEmpty()) {
            line(" ".repeat(12) + text);
        }
    }

    private void line(String text) throws IOException {
        console.print(Labels.printable(text) + "\n");
    }
}
