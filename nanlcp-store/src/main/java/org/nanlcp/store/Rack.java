package org.nanlcp.store;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.source.RackLedger;
import org.nanlcp.io.internal.words.Text;

/** The rack, as people see and correct it. No change takes a remnant from a saved plan, or gives other rows a unit, unless it is forced. */
public final class Rack {
    /** With the other stock, a job takes twice as many. */
    private static final int MOST_ROWS = 50_000;

    /** Each takes a moment to read, and the command is seldom run on an older one. */
    private static final int MOST_PLANS_IN_FILE = 30;

    private final Database database;
    private final Versions versions;

    /**
     * A row of the rack.
     *
     * @param key what names it in a change; unlike its id, no other row has it
     * @param reserved how many of it saved plans count on
     */
    public record Entry(
            long key,
            long revision,
            @JsonUnwrapped Remnant remnant,
            String lengthText,
            long reserved,
            List<Holder> plans) {}

    /** A plan that has reserved a remnant, with the first bar that is to be cut from it, and how many are. */
    public record Holder(String id, String name, long bar, long bars) {
        String inWords() {
            return "bar " + bar + " of the plan " + Text.quoted(name);
        }
    }

    /**
     * A part of the rack.
     *
     * @param total the rows that the search finds
     * @param unit that which a length without one is taken to be in
     */
    public record Listing(
            long revision, long total, @Nullable String unit, List<Entry> remnants) {}

    /**
     * What bringing in a list comes to, in rows.
     *
     * @param objections what it does only if it is forced, in words
     * @param warnings the first few things that may not be meant
     */
    public record Import(
            long revision,
            long added,
            long changed,
            long removed,
            long unchanged,
            List<String> objections,
            List<String> warnings) {}

    Rack(Database database, Versions versions) {
        this.versions = versions;
        this.database = database;
    }

    /** The page asks at every start, so this loads nothing while there is no store. */
    public Listing list(Search search) {
        if (!database.exists()) {
            return new Listing(0, 0, null, List.of());
        }
        return database.read(sql -> {
            RemnantTable rack = new RemnantTable(sql);
            List<Entry> entries =
                    rack.found(search).stream().map(row -> entry(sql, row)).toList();
            return new Listing(rack.revision(), rack.count(search), rack.unit().orElse(null), entries);
        });
    }

    /** Writes all that is on it, reserved or not, as the command's rack file. That says which bars are booked on it. */
    public void write(boolean workbook, OutputStream out) throws IOException {
        List<Supplier<Versions.Snapshot>> begun = new ArrayList<>();
        List<RemnantTable.Row> rows = database.read(sql -> {
            new PlanTable(sql).begun(MOST_PLANS_IN_FILE).forEach(plan -> begun.add(0, versions.snapshot(sql, plan, 0)));
            return new RemnantTable(sql).present();
        });
        RackLedger ledger = RackLedger.EMPTY;
        for (Supplier<Versions.Snapshot> plan : begun) {
            for (RackLedger.Entry entry :
                    RemnantsLeft.ledger(plan.get().document()).entries()) {
                ledger = ledger.with(false, entry, other -> false);
            }
        }
        RackFiles.write(rows.stream().map(RemnantTable.Row::remnant).toList(), ledger, workbook, out);
    }

    /** Lets a job draw on what no saved plan has reserved. */
    public void supply(ReadOptions options) throws IOException {
        RackFiles.supply(
                present().stream()
                        .filter(row -> row.free() > 0)
                        .map(row -> row.remnant().counted(row.free()))
                        .toList(),
                RackLedger.EMPTY,
                options);
    }

    private List<RemnantTable.Row> present() {
        return database.read(sql -> new RemnantTable(sql).present());
    }

    /**
     * Corrects one row. A quantity of 0 takes it off, and a later correction can put it back.
     *
     *
     */
    public Entry correct(long key, Remnant to, Seen seen, boolean force) {
        return change(key, any -> to, seen, force);
    }

    public Entry remove(long key, Seen seen, boolean force) {
        return change(key, remnant -> remnant.counted(0), seen.revisions() == null ? Seen.ANY : seen, force);
    }

    private Entry change(long key, UnaryOperator<Remnant> change, Seen seen, boolean force) {
        return database.write(sql -> {
            RemnantTable rack = new RemnantTable(sql);
            RemnantTable.Row row = rack.get(key);
            seen.require(row.revision(), "the remnant");
            Correction correction = new Correction(sql);
            correction.change(row, change.apply(row.remnant()));
            correction.apply(force);
            return entry(sql, rack.get(key));
        });
    }

    /**
     * Brings in a list. A row that is on the rack already, by its id, is not added again.
     *
     * @param replaces whether the rows that the list lacks go
     * @param trial if so, it only says what would happen
     */
    public Import bringIn(List<Remnant> list, boolean replaces, Seen seen, boolean force, boolean trial) {
        Function<Sql, Import> work = sql -> {
            RemnantTable rack = new RemnantTable(sql);
            List<RemnantTable.Row> present = rack.present();
            if (replaces && !trial && !present.isEmpty()) {
                seen.require(rack.revision(), "the rack");
            }
            seen.check(rack.revision(), "the rack");
            Correction correction = Correction.toList(sql, present, list, replaces);
            if (present.size() + correction.added() - correction.removed() > MOST_ROWS) {
                throw new InvalidInputException(
                        "the rack would have more than " + MOST_ROWS + " rows, which is the limit");
            }
            List<String> objections = correction.objections();
            List<String> warnings = correction.warnings();
            if (!trial) {
                correction.apply(force);
            }
            return new Import(
                    rack.revision(),
                    correction.added(),
                    correction.changed(),
                    correction.removed(),
                    correction.unchanged(),
                    objections,
                    warnings);
        };
        return trial ? database.read(work) : database.write(work);
    }

    private static Entry entry(Sql sql, RemnantTable.Row row) {
        List<Holder> plans = row.reserved() == 0 ? List.of() : new PlanTable(sql).holding(row.key());
        return new Entry(row.key(), row.revision(), row.remnant(), row.remnant().lengthText(), row.reserved(), plans);
    }
}
