package org.nanlcp.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Planner;
import org.nanlcp.io.internal.history.Spoil;

/** Reads the versions of saved plans. A version never changes, so the last few stay in memory. */
final class Versions {
    private static final int MOST_KEPT = 16;

    final Planner checker;

    private final Database database;
    private final Map<String, SoftReference<PlanVersion>> recent = new LinkedHashMap<>(MOST_KEPT, 1, true);

    /**
     * A plan at one moment.
     *
     * @param document its version, with the saw's progress
     */
    record Snapshot(long key, PlanSummary summary, PlanVersion document) {}

    Versions(Database database, Planner checker) {
        this.database = database;
        this.checker = checker;
    }

    Snapshot newest(String id) {
        return snapshot(id, 0);
    }

    /** Version 0 is the newest. The file is taken apart outside the transaction, where it delays nobody. */
    Snapshot snapshot(String id, int version) {
        return database.read(sql -> snapshot(sql, new PlanTable(sql).evenIfDeleted(id), version))
                .get();
    }

    /** Getting it needs no transaction. */
    Supplier<Snapshot> snapshot(Sql sql, PlanTable.Row plan, int version) {
        Supplier<PlanVersion> document =
                version(sql, plan, version == 0 ? plan.summary().version() : version);
        BarTable bars = new BarTable(sql, plan.key());
        Bars done = bars.done();
        List<Spoil> spoiled = bars.spoiled();
        return () -> new Snapshot(plan.key(), plan.summary(), document.get().at(done, spoiled));
    }

    /** A plan's version as it was saved. Getting it needs no transaction. */
    Supplier<PlanVersion> version(Sql sql, PlanTable.Row plan, int number) {
        String name = plan.summary().fileId() + "/" + number;
        PlanVersion known = known(name);
        if (known != null) {
            return () -> known;
        }
        byte[] packed = new PlanTable(sql)
                .packed(plan.key(), number)
                .orElseThrow(() -> StoreException.unknown("the store has no version " + number + " of this plan"));
        return () -> keep(name, PlanVersion.read(unpack(packed), checker));
    }

    private synchronized @Nullable PlanVersion known(String name) {
        SoftReference<PlanVersion> kept = recent.get(name);
        return kept == null ? null : kept.get();
    }

    private synchronized PlanVersion keep(String name, PlanVersion document) {
        recent.put(name, new SoftReference<>(document));
        if (recent.size() > MOST_KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return document;
    }

    static byte[] pack(PlanVersion document) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(document.file(document.name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static byte[] unpack(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new StoreException(
                    StoreException.Kind.FILE, "this plan is damaged in the store; take it from a backup");
        }
    }
}
