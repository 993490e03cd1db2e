package org.nanlcp.store;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Planner;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.number.Unit;

/**
 * All that a shop keeps: its plans, how far the saw has come with each, the rack and the mappings. Each change is one
 * transaction, and any thread may make it. What cannot be done is a {@link StoreException}, and bad input an
 * {@link org.nanlcp.api.InvalidInputException}.
 */
public final class Store implements AutoCloseable {
    public final Plans plans;
    public final Saw saw;
    public final Revisions revisions;
    public final Rack rack;
    public final KeptMappings mappings;

    private final Database database;

    /**
     * Writes nothing, and loads no native code, until it is used.
     *
     * @param folder null if nothing is to be kept
     * @param checker it checks each plan that comes in, and never solves
     */
    public Store(@Nullable Path folder, Planner checker) {
        this(new Database(folder, Schema.current()), checker);
    }

    Store(Database database, Planner checker) {
        this.database = database;
        Versions versions = new Versions(database, checker);
        plans = new Plans(database, versions);
        saw = new Saw(database, versions);
        revisions = new Revisions(database, versions);
        rack = new Rack(database, versions);
        mappings = new KeptMappings(database);
    }

    /** Where this user's programs keep their data. */
    public static Path usualFolder(String system, Map<String, String> environment, Path home) {
        boolean windows = system.startsWith("Windows");
        String given = environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_DATA_HOME", "");
        String usual =
                windows ? "AppData/Local" : system.startsWith("Mac") ? "Library/Application Support" : ".local/share";
        return (given.isBlank() ? home.resolve(usual) : Path.of(given)).resolve("nanlcp");
    }

    /** Its file, which may not be there yet; empty if nothing is kept. */
    public Optional<Path> file() {
        return Optional.ofNullable(database.file);
    }

    /**
     * Opens a store that exists, and reads a little of it, so that the first Done after a start waits for no class to load.
     *
     * @return what it has read; nothing if the store is not there or is at fault, which its first use will say
     */
    public List<Object> warmUp() {
        try {
            List<Object> read = new ArrayList<>();
            if (database.exists()) {
                Plans.Listing newest = plans.list(new Search("", 0, 1), Plans.Shown.ALL);
                newest.plans().forEach(plan -> read.add(saw.progress(plan.id())));
                read.add(newest);
                read.add(rack.list(new Search("", 0, 1)));
                JsonText.remnant(JsonText.of(Remnant.of(Stock.remnant(BigDecimal.ONE), Unit.MM, null, 1)));
            }
            return read;
        } catch (StoreException e) {
            return List.of();
        }
    }

    /** Writes a whole copy of the store, as it was at one moment, to a file that is empty. */
    public void backUp(Path copy) {
        database.copyTo(copy);
    }

    @Override
    public void close() {
        database.close();
    }
}
