package org.nanlcp.core.internal.plugin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.api.spi.OutputFormat;

/**
 * Writes results in an output format. It collects the document first, so that a format which fails writes nothing, and is
 * not blamed for the stream.
 */
public record FormatWriter(Chosen<OutputFormat> format) implements ResultWriter {
    /** The format with this id; failing that, the first found with this extension, so a plugin jar takes none over. */
    public static ResultWriter of(Selection selection, String name) {
        Catalog catalog = selection.catalog;
        String lower = name.toLowerCase(Locale.ROOT);
        String id = catalog.find(Kind.FORMAT, lower)
                .or(() -> catalog.usable(Kind.FORMAT).stream()
                        .filter(listing -> hasExtension(selection.choose(Kind.FORMAT, listing), lower))
                        .findFirst())
                .map(Listing::id)
                .orElse(name);
        return new FormatWriter(selection.choose(Kind.FORMAT, catalog.require(Kind.FORMAT, id)));
    }

    private static boolean hasExtension(Chosen<OutputFormat> format, String extension) {
        return format.call(() -> format.plugin().extensions().contains(extension));
    }

    @Override
    public boolean writesCurves() {
        return format.call(format.plugin()::writesCurves);
    }

    @Override
    public void write(List<? extends JobResult> results, OutputStream out) throws IOException {
        if (!writesCurves()
                && results.stream().anyMatch(result -> result.curve().isPresent())) {
            throw new InvalidInputException("the format \"" + format.id() + "\" cannot show a trade-off curve");
        }
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        format.run(() -> {
            try {
                format.plugin().write(List.copyOf(results), format.options(), document);
            } catch (IOException e) {
                throw new PluginException(format.id(), "failed: " + e, e);
            }
        });
        document.writeTo(out);
        out.flush();
    }
}
