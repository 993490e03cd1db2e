package org.nanlcp.core.internal.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;

/** An input format that runs with the user's options, and in the context of its own jar. The reader checks its answers. */
public record FormatReader(String id, String description, InputFormat format, Options chosen) implements InputFormat {
    private interface Call {
        boolean run() throws IOException;
    }

    /** The usable ones. No plugin of another kind is looked for, so an order is read before the solver has started. */
    public static List<InputFormat> all(Settings settings) {
        Catalog catalog = Catalog.discover(List.of(Kind.INPUT), settings.pluginPath(), List.of(), List.of());
        return catalog.usable(Kind.INPUT).stream()
                .<InputFormat>map(listing -> new FormatReader(
                        listing.id(),
                        listing.description(),
                        (InputFormat) Objects.requireNonNull(listing.plugin()),
                        optionsOf(listing, settings)))
                .toList();
    }

    /** A plugin of another kind may share the id, and so the options. The solver checks them all. */
    private static Options optionsOf(Listing listing, Settings settings) {
        Map<String, String> values = new HashMap<>(settings.options().getOrDefault(listing.id(), Map.of()));
        values.keySet().retainAll(listing.options().stream().map(Option::name).toList());
        return Options.of(listing.options(), values);
    }

    @Override
    public void load() {
        PluginLoader.inContextOf(format, () -> {
            format.load();
            return true;
        });
    }

    @Override
    public boolean recognises(Input file) throws IOException {
        return inContext(() -> format.recognises(file));
    }

    @Override
    public void read(Input file, Options defaults, Sink sink) throws IOException {
        inContext(() -> {
            format.read(file, chosen, sink);
            return true;
        });
    }

    private boolean inContext(Call call) throws IOException {
        try {
            return PluginLoader.inContextOf(format, () -> {
                try {
                    return call.run();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
