package org.nanlcp.core.internal.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Options;

/** The options that the settings give to each plugin. Plugins of different kinds that share an id share its table. */
public final class PluginOptions {
    private final Map<String, Options> byId = new HashMap<>();

    /** Checks every owner, name and value. */
    public PluginOptions(Catalog catalog, Settings settings) {
        settings.options().forEach((id, values) -> byId.put(id, check(catalog, id, values)));
    }

    public Options of(String id) {
        return byId.getOrDefault(id, Options.DEFAULTS);
    }

    private static Options check(Catalog catalog, String id, Map<String, String> values) {
        List<Listing> owners = catalog.listings().stream()
                .filter(listing -> listing.id().equals(id))
                .toList();
        if (owners.isEmpty()) {
            Set<String> known = new TreeSet<>();
            Kind.ALL.forEach(kind -> catalog.usable(kind).forEach(listing -> known.add(listing.id())));
            throw InvalidInputException.unknown("plugin or method", id, known).at("options");
        }
        try {
            return owners.stream().allMatch(listing -> listing.plugin() == null)
                    ? Options.DEFAULTS
                    : Options.of(
                            owners.stream()
                                    .flatMap(listing -> listing.options().stream())
                                    .toList(),
                            values);
        } catch (InvalidInputException e) {
            throw e.at("options." + id);
        }
    }
}
