package org.nanlcp.store;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.history.PlanId;
import org.nanlcp.io.internal.history.Spoil;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.io.internal.view.ShortNames;
import org.nanlcp.io.internal.words.Text;

/** The saved plans: to save, find, open, name, delete and restore. An id is that of any of a plan's versions. */
public final class Plans {
    private static final int LONGEST_NAME = 200;

    private final Database database;
    private final Versions versions;

    /** Which plans a list has. */
    public enum Shown {
        ALL,
        /** Those with a bar still to cut, or a piece to cut again. */
        OPEN,
        DELETED
    }

    /** A part of a list, and the length of the whole. */
    public record Listing(long total, List<PlanSummary> plans) {}

    /**
     * What saving came to.
     *
     * @param isNew false if the store had this version already
     */
    public record Saved(PlanSummary plan, boolean isNew, List<String> warnings) {}

    /** A plan file with the saw's progress in it. */
    public record Opened(PlanSummary plan, InputStream file) {}

    Plans(Database database, Versions versions) {
        this.database = database;
        this.versions = versions;
    }

    /** The newest first. */
    public Listing list(Search search, Shown shown) {
        return database.read(sql -> new PlanTable(sql).found(search, shown));
    }

    /** Version 0 is the newest. */
    public Opened open(String id, int version) {
        database.read(sql -> new PlanTable(sql).get(id));
        return opened(id, version, List.of());
    }

    /** The same for a print. Whoever cuts from paper must hear of a remnant that is gone, which the plan file itself does not say. */
    public Opened openToPrint(String id, int version) {
        Bars lacking = database.read(
                sql -> new BarTable(sql, new PlanTable(sql).get(id).key()).lacking());
        String warning = "the remnant for " + PlanView.inWords(lacking)
                + " is gone, or is another plan's; do not cut that before a re-plan";
        return opened(id, version, lacking.isEmpty() ? List.of() : List.of(Diagnostic.of(Code.WARNING, warning)));
    }

    private Opened opened(String id, int version, List<Diagnostic> warnings) {
        Versions.Snapshot now = versions.snapshot(id, version);
        return new Opened(
                now.summary(),
                new ByteArrayInputStream(now.document().file(now.summary().name(), warnings)));
    }

    /**
     * Saves a plan file, and reserves its remnants. A later version of a saved plan takes that one's place.
     *
     * @param name null for the name that it has
     * @param doneBefore if it is a re-plan of the saved progress, the bars that were done when that began
     */
    public Saved save(byte[] file, @Nullable String name, Bars doneBefore) {
        NewVersion next = new NewVersion(PlanVersion.read(file, versions.checker));
        PlanVersion document = next.document;
        String given = name == null ? null : checked(name);
        return database.write(sql -> {
            PlanTable plans = new PlanTable(sql);
            List<String> warnings = RackWarnings.before(document, new RemnantTable(sql));
            PlanTable.Row before = plans.find(document.id().text()).orElse(null);
            if (before != null
                    && !document.id().comesFrom(new PlanId(before.summary().fileId()))) {
                return again(sql, before, document);
            }
            if (before != null) {
                requireProgress(sql, before, document, doneBefore);
            }
            String title = given != null
                    ? given
                    : before == null
                            ? shortened(document.name)
                            : before.summary().name();
            long key = before == null ? plans.add(document.id().series(), title) : before.key();
            PlanSummary saved = next.install(sql, key, title);
            return new Saved(
                    saved,
                    true,
                    Stream.concat(warnings.stream(), RackWarnings.lookalikes(sql, key))
                            .toList());
        });
    }

    /** A later version must not take back what somebody has done since it was begun. */
    private static void requireProgress(Sql sql, PlanTable.Row before, PlanVersion later, Bars doneBefore) {
        if (before.summary().deleted()) {
            throw StoreException.conflict(
                    "the plan " + Text.quoted(before.summary().name()) + " is deleted; restore it first");
        }
        BarTable bars = new BarTable(sql, before.key());
        Bars undone = doneBefore.minus(bars.done());
        if (!undone.isEmpty()) {
            throw StoreException.conflict("the re-plan counts on " + PlanView.inWords(undone)
                    + " as done, which was taken back since; re-plan again");
        }
        List<Spoil> known = bars.spoiled().stream()
                .map(spoil -> new Spoil(spoil.bar(), spoil.piece(), true))
                .toList();
        for (Spoil spoil : later.filing.spoiled()) {
            if (doneBefore.contains(spoil.bar()) && !known.contains(spoil)) {
                throw StoreException.conflict("what the re-plan has as spoiled of bar " + spoil.bar()
                        + " was taken back since; re-plan again");
            }
        }
    }

    /** Saving twice is as saving once, and brings a deleted plan back. Any other file of the same plan would overwrite somebody's work. */
    private Saved again(Sql sql, PlanTable.Row before, PlanVersion document) {
        PlanSummary plan = before.summary().deleted() ? restore(sql, before) : before.summary();
        String has = "the store has this plan as " + Text.quoted(plan.name());
        if (!document.id().text().equals(plan.fileId())) {
            throw StoreException.conflict(
                    has + ", and that was changed since, or in another way; go on from its version " + plan.version());
        }
        if (!versions.version(sql, before, plan.version()).get().bundles().equals(document.bundles())) {
            throw StoreException.conflict(has + ", with other bars; change that one instead");
        }
        Bars more = document.filing.done().minus(new BarTable(sql, before.key()).done());
        return new Saved(
                plan,
                false,
                more.isEmpty()
                        ? List.of()
                        : List.of("the file has " + PlanView.inWords(more)
                                + " as done, and the saved plan has not; its progress stays"));
    }

    public PlanSummary rename(String id, String name, Seen seen) {
        String title = checked(name);
        PlanVersion newest = versions.newest(id).document();
        return database.write(sql -> {
            PlanTable plans = new PlanTable(sql);
            PlanTable.Row plan = plans.get(id);
            seen.check(plan.summary().revision(), "the plan");
            plans.name(plan.key(), title, newest);
            return plans.touch(plan.key());
        });
    }

    /** Puts a plan aside, and frees its remnants. What was cut stays cut. */
    public PlanSummary delete(String id, Seen seen) {
        return database.write(sql -> {
            PlanTable.Row plan = new PlanTable(sql).get(id);
            seen.check(plan.summary().revision(), "the plan");
            Bookings bookings = new Bookings(sql, plan.key());
            bookings.bars.onRemnants().forEach(bookings::release);
            new PlanTable(sql).setDeleted(plan.key(), true);
            return bookings.end();
        });
    }

    /** Takes a deletion back. It always succeeds: a bar whose remnant was taken meanwhile is lacking, until a re-plan. */
    public PlanSummary restore(String id) {
        return database.write(sql -> {
            PlanTable.Row plan = new PlanTable(sql).evenIfDeleted(id);
            return plan.summary().deleted() ? restore(sql, plan) : plan.summary();
        });
    }

    private static PlanSummary restore(Sql sql, PlanTable.Row plan) {
        Bookings bookings = new Bookings(sql, plan.key());
        bookings.bars.onRemnants().forEach(row -> bookings.mend(row, true));
        new PlanTable(sql).setDeleted(plan.key(), false);
        return bookings.end();
    }

    static String checked(String name) {
        String plain = Text.printable(name).strip();
        if (plain.isEmpty() || plain.length() > LONGEST_NAME) {
            throw new InvalidInputException("a plan's name has from 1 to " + LONGEST_NAME + " characters");
        }
        return plain;
    }

    private static String shortened(String name) {
        return ShortNames.start(Text.printable(name), LONGEST_NAME);
    }
}
