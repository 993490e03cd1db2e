package org.nanlcp.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;

class RackTest extends InAWorkshop {
    private static Remnant remnant(String json) throws IOException {
        return RemnantFields.read(new ObjectMapper().readTree(json.replace('\'', '"')));
    }

    private Rack.Import replace(List<Remnant> list, boolean force) {
        return store.rack.bringIn(list, true, Seen.ANY, force, false);
    }

    @Test
    void whatIsExportedComesBackUnchanged() throws IOException {
        shop.stock(
                "Nr;Material;Length (mm);Qty;Heat;Include;Price\nR1;Oak, red;1234,5;2;H7;yes;3,5\nR2;Ash;900;1;007;no;0\n");
        shop.stock("Length,Shelf\n2345,A1\n");
        assertThat(shop.entries()).map(entry -> entry.remnant().held()).containsExactly(false, true, false);
        for (boolean workbook : List.of(false, true)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            store.rack.write(workbook, out);
            List<Remnant> back = RackFiles.read("rack", out.toByteArray(), List.of(), List.of())
                    .remnants();
            assertThat(back)
                    .containsExactlyInAnyOrderElementsOf(
                            shop.entries().stream().map(Rack.Entry::remnant).toList());
            assertEquals(3, replace(back, false).unchanged());
        }
    }

    @Test
    void anExportReadsBackWhateverItsRowsLookLike() throws IOException {
        for (String rows : List.of(
                "{'id': '=A', 'length': 900, 'material': 'flat 30', 'details': {'Shelf': '-1', 'Colour': 'red'}}|{'length': 800, 'material': 'Flat-30'}",
                "{'length': 900, 'quantity': 2}|{'length': 800, 'cost': 12}|{'length': 700, 'details': {'Grade': 'S355'}}",
                "{'length': '900 mm', 'material': 'S', 'held': true, 'details': {'Colour': 'red'}}")) {
            List<Remnant> list = new ArrayList<>();
            for (String row : rows.split("\\|", -1)) {
                list.add(remnant(row));
            }
            replace(list, true);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            store.rack.write(false, out);
            assertEquals(
                    list.size(),
                    replace(Workshop.read(out.toString(StandardCharsets.UTF_8)), false)
                            .unchanged(),
                    rows);
        }
    }

    @Test
    void aFileWithNoRemnantEmptiesNoRack() {
        for (String text : List.of("rack.csv", "ID,Length\nA,tbd\n", "ID,Length\n")) {
            assertThatThrownBy(() -> Workshop.read(text)).hasMessageContaining("it has no remnant");
        }
    }

    @Test
    void aRackWithNoUnitIsNotTakenForMetresUnsaid() throws IOException {
        shop.stock("ID,Length\nA,2500\n");
        ReadOptions options = new ReadOptions().stocks(List.of("6"));
        store.rack.supply(options);
        assertThat(JobReader.read("week.csv", Workshop.stream("Length (m),Qty\n1.7,5\n"), options)
                        .get(0)
                        .warnings())
                .singleElement()
                .asString()
                .contains("a remnant of 2500 m beside stock of 6 m");
    }

    @Test
    void noDetailIsTakenForARoleInASolve() throws IOException {
        store.rack.bringIn(
                List.of(
                        remnant(
                                "{'length': '1.25 m', 'id': '-7', 'label': 'Total', 'details': {'Width': '40', 'Grade': 'X1', 'Count': '7', 'Max': '3'}}"),
                        remnant(
                                "{'length': 1300, 'unit': 'mm', 'details': {'Width': '50', 'Grade': 'X2', 'Count': '9', 'Max': '4'}}")),
                false,
                Seen.UNSAID,
                false,
                false);
        ReadOptions options = Workshop.rules().hint("strict", "true");
        store.rack.supply(options);
        Job job = JobReader.read("week.csv", Workshop.stream(Workshop.ORDER), options)
                .get(0)
                .job();
        assertThat(job.stocks().stream().filter(Stock::isRemnant))
                .map(stock -> stock.length() + " " + stock.quantity().getAsLong() + " " + stock.materials())
                .containsExactly("1250 1 []", "1300 1 []");
        assertEquals("-7", job.stock("Total").orElseThrow().details().get("ID"));
    }

    @Test
    void aReservedRemnantIsTakenAwayOnlyByForceAndComesBackToItsBar() throws IOException {
        String plan = shop.usualWeek();
        Rack.Entry a = shop.entry("A");
        assertConflict("is reserved for bar", () -> store.rack.remove(a.key(), Seen.UNSAID, false));
        assertConflict("is reserved for bar", () -> replace(Workshop.read("ID,Length (mm)\nA,1990\n"), false));
        assertThat(shop.rack()).containsExactly("2000*", "700");

        Rack.Entry gone = store.rack.remove(a.key(), Seen.UNSAID, true);
        assertEquals(1, store.saw.progress(plan).plan().lacking());
        store.rack.correct(a.key(), a.remnant(), Seen.of(gone.revision()), false);
        assertEquals(0, store.saw.progress(plan).plan().lacking());
        assertThat(shop.rack()).containsExactly("2000*", "700");
    }

    @Test
    void aRemnantMayMoveToAnotherShelfAndTheSawHearsOfIt() throws IOException {
        String plan = shop.usualWeek();
        replace(Workshop.read(Workshop.RACK.replace("B2", "D9")), false);
        assertEquals(
                "D9",
                store.saw
                        .progress(plan)
                        .fetch()
                        .get(shop.bar(plan, true))
                        .details()
                        .get("Shelf"));
    }

    @Test
    void aPlanThatWasSolvedBeforeACorrectionIsRefused() throws IOException {
        shop.stock(Workshop.RACK);
        byte[] file = shop.solveWithRack(Workshop.ORDER);
        Rack.Entry a = shop.entry("A");
        Remnant shorter = remnant("{'length': 1100}");
        assertEquals(
                "A",
                store.rack
                        .correct(a.key(), shorter, Seen.of(a.revision()), false)
                        .remnant()
                        .id());
        assertStale(() -> store.rack.correct(a.key(), a.remnant(), Seen.of(a.revision()), false));
        assertConflict("is no longer on the rack", () -> shop.save(file));
    }

    @Test
    void addingAFileTwiceDoublesNoRemnantThatHasAnId() {
        shop.stock(Workshop.RACK);
        assertEquals(2, shop.stock("ID,Length (m),Qty\nA,2,5\nB,0.7,1\n").unchanged());
        Rack.Import trial =
                store.rack.bringIn(Workshop.read("ID,Length (mm)\nC,900\n"), true, Seen.UNSAID, false, true);
        assertEquals(List.of(1L, 2L), List.of(trial.added(), trial.removed()));
        assertThat(shop.rack()).containsExactly("2000", "700");
    }

    @Test
    void anOldFileThatBringsACutRemnantBackOrRepeatsAnIdIsWarnedOf() throws IOException {
        String plan = shop.usualWeek();
        shop.done(plan, shop.bar(plan, true));
        assertThat(shop.stock(Workshop.RACK.replace("700", "690")).warnings())
                .containsExactly("A (2000 mm) was cut, and comes back", "B (690 mm) is added beside B (700 mm)");
    }

    @Test
    void aPlanWithNoUnitIsToldWhichItsOffcutsGet() throws IOException {
        shop.stock(Workshop.RACK);
        Plans.Saved saved = store.plans.save(Workshop.solve("Length,Qty\n2500,2\n", Workshop.rules()), null, Bars.NONE);
        assertThat(saved.warnings()).singleElement().asString().contains("to be in mm");
        shop.done(saved.plan().id(), 1);
        assertThat(shop.entries()).map(Rack.Entry::lengthText).containsExactly("2000 mm", "1000 mm", "700 mm");
    }

    @Test
    void noRowGetsAUnitUnseen() {
        shop.stock("Length\n2000\n");
        assertConflict("would be taken to be in m too", () -> shop.stock("Length (m)\n2.4\n"));
        store.rack.bringIn(Workshop.read("Length (mm)\n900\n"), false, Seen.UNSAID, true, false);
        assertThat(shop.stock("Length\n700\n").warnings())
                .singleElement()
                .asString()
                .endsWith("to be in mm");
        assertThat(shop.entries()).map(Rack.Entry::lengthText).containsExactly("2000 mm", "900 mm", "700 mm");
    }

    @Test
    void aPointThatMayGroupThousandsIsJudgedByTheUnitThatWasTyped() throws IOException {
        for (String doubtful : List.of(
                "{'length': '2.400'}",
                "{'length': '~2.400 mm'}",
                "{'length': '1.200', 'unit': 'cm'}",
                "{'length': '2.400 mm', 'unit': 'm'}",
                "{'length': 900, 'quantity': '1.000'}")) {
            assertThatThrownBy(() -> remnant(doubtful)).as(doubtful).hasMessageContaining("written with no point");
        }
        assertEquals("2400 mm", remnant("{'length': '2.400 m', 'unit': 'mm'}").lengthText());
        assertEquals("2.4 m", remnant("{'length': '2.400', 'unit': 'm'}").lengthText());
        assertEquals("2.345", remnant("{'length': 2.345}").lengthText());
    }

    @Test
    void aRemnantThatNoJobCouldTakeIsRefused() throws IOException {
        assertEquals("35 1/8\"", remnant("{'length': '35 1/8 in'}").lengthText());
        assertThatThrownBy(() -> remnant("{'length': 0}")).hasMessageContaining("the remnant's length");
        assertThatThrownBy(() -> remnant("{'length': '1,200'}")).hasMessageContaining("may be 1.2 or 1200");
        assertThatThrownBy(() -> remnant("{'length': 9, 'cost': -1}")).hasMessageContaining("the remnant's cost");
        assertThatThrownBy(() -> remnant("{'length': 0.0000000001}")).hasMessageContaining("more than 0");
        assertThatThrownBy(() -> remnant("{'lenght': 9}")).hasMessageContaining("Did you mean \"length\"");
    }
}
