package org.nanlcp.core.internal.method;

import java.util.List;
import java.util.Map;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;

/** The methods by name. */
public final class Methods {
    /** The methods that have options, and those options. */
    public static final Map<String, List<Option<?>>> OPTIONS =
            Map.of("best", Best.OPTIONS, "paper", NanlcpLoop.OPTIONS, "shp", Shp.OPTIONS);

    private Methods() {}

    /** The method that the settings name. This checks the options of every method. */
    public static Method of(Settings settings) {
        Shp shp = new Shp(options(settings, "shp"));
        Options paper = options(settings, "paper");
        Options best = options(settings, "best");
        return switch (settings.method()) {
            case "best" -> new Best(best, shp, paper);
            case "paper" -> new Paper(shp, paper);
            case "shp" -> shp;
            case "kombi" -> new Kombi();
            default ->
                throw InvalidInputException.unknown(
                        "method", settings.method(), List.of("best", "paper", "shp", "kombi"));
        };
    }

    private static Options options(Settings settings, String method) {
        try {
            return Options.of(
                    OPTIONS.getOrDefault(method, List.of()), settings.options().getOrDefault(method, Map.of()));
        } catch (InvalidInputException e) {
            throw e.at("options." + method);
        }
    }
}
