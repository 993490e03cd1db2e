package org.nanlcp.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Changes;
import org.nanlcp.io.Format;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;

/** A store in a folder, and the short ways in which tests use it. */
final class Workshop implements AutoCloseable {
    static final Nanlcp SOLVER = Nanlcp.create(Settings.builder()
            .threads(1)
            .workLimit(300_000)
            .plugin("mip", "none")
            .build());

    /** With the rack below it takes A and two bars, and each leaves an offcut. */
    static final String ORDER = "Label,Length (mm),Qty\npost,2500,4\nrail,1200,1\n";

    static final String RACK = "ID,Length (mm),Shelf\nA,2000,B2\nB,700,C1\n";

    final Store store;

    Workshop(Path folder) {
        this(new Store(folder, SOLVER));
    }

    Workshop(Store store) {
        this.store = store;
    }

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static ReadOptions rules() {
        return new ReadOptions().stocks(List.of("6000:10")).override("minOffcut", "500");
    }

    static byte[] solve(String order, ReadOptions options) throws IOException {
        Reading reading = JobReader.read("week.csv", stream(order), options).get(0);
        return fileOf(Answer.of(SOLVER.solve(reading.job())).as(reading));
    }

    static byte[] fileOf(Answer answer) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Format.PLAN.write(List.of(answer), out);
        return out.toByteArray();
    }

    byte[] solveWithRack(String order) throws IOException {
        return solveWithRack(order, rules());
    }

    byte[] solveWithRack(String order, ReadOptions options) throws IOException {
        store.rack.supply(options);
        return solve(order, options);
    }

    String save(byte[] file) {
        return store.plans.save(file, null, Bars.NONE).plan().id();
    }

    /** The rack above, and a saved plan of the order above. */
    String usualWeek() throws IOException {
        stock(RACK);
        return save(solveWithRack(ORDER));
    }

    static List<Remnant> read(String rack) {
        return RackFiles.read("rack.csv", rack.getBytes(StandardCharsets.UTF_8), List.of(), List.of())
                .remnants();
    }

    Rack.Import stock(String rack) {
        return store.rack.bringIn(read(rack), false, Seen.UNSAID, false, false);
    }

    List<Rack.Entry> entries() {
        return store.rack.list(Search.ALL).remnants();
    }

    Rack.Entry entry(String id) {
        return entries().stream()
                .filter(entry -> entry.remnant().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Each row's length, with a star for each that is reserved. */
    List<String> rack() {
        return entries().stream()
                .map(entry -> entry.remnant().length()
                        + (entry.remnant().quantity() == 1
                                ? ""
                                : "x" + entry.remnant().quantity())
                        + "*".repeat((int) entry.reserved()))
                .toList();
    }

    /** The first bar of a plan that is cut from a remnant, or the first that is not. */
    long bar(String plan, boolean onRemnant) {
        return store.saw.bars(plan).groups().stream()
                .filter(group -> !group.settled() && group.stock().remnant() == onRemnant)
                .findFirst()
                .orElseThrow()
                .first();
    }

    Saw.Progress done(String plan, long bar, Object... spoiled) {
        return store.saw.report(plan, bar, new Saw.Report(true, spoiled.length == 0 ? null : List.of(spoiled), null));
    }

    Saw.Progress undo(String plan, long bar) {
        return store.saw.report(plan, bar, new Saw.Report(false, null, null));
    }

    /** Solves a re-plan now. Getting the result saves it. */
    Supplier<PlanSummary> replan(String plan, String added, Changes changes, boolean wholeRack) throws IOException {
        ReadOptions options =
                added.isEmpty() ? new ReadOptions() : new ReadOptions().addOrder("rush.csv", stream(added));
        Revisions.Start start = store.revisions.start(plan, options, wholeRack);
        byte[] file = fileOf(start.file().replan(SOLVER, changes, options, new Monitor() {}));
        return () -> store.plans.save(file, null, start.done()).plan();
    }

    ObjectNode json(String plan) throws IOException {
        return (ObjectNode)
                new ObjectMapper().readTree(store.plans.open(plan, 0).file());
    }

    static void assertRefused(StoreException.Kind kind, String words, Runnable change) {
        assertThatThrownBy(change::run)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(StoreException.class, e -> assertEquals(kind, e.kind));
    }

    @Override
    public void close() {
        store.close();
    }
}
