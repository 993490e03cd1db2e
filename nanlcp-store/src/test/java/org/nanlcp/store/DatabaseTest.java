package org.nanlcp.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.io.Changes;

class DatabaseTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve(Database.FILE_NAME);
    }

    private static Schema with(String step) {
        return new Schema(Stream.concat(Schema.current().steps().stream(), Stream.of(step))
                .toList());
    }

    private Workshop opened(Schema schema) {
        return new Workshop(new Store(new Database(folder, schema), Workshop.SOLVER));
    }

    /** It was written by the first version of the schema, and is never written again. */
    private void copyFirstStore() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/store-1.db")) {
            Files.copy(in, file());
        }
    }

    private static void assertFirstStoreIsWhole(Workshop shop) throws IOException {
        PlanSummary plan = shop.store
                .plans
                .list(new Search("post", 0, 9), Plans.Shown.OPEN)
                .plans()
                .get(0);
        assertEquals(
                "Week 1, version 2: 1 of 3",
                "%s, version %d: %d of %d".formatted(plan.name(), plan.version(), plan.done(), plan.bars()));
        assertThat(shop.rack()).containsExactly("2000*", "1000", "700");
        assertThat(shop.store.mappings.all()).map(KeptMappings.Mapping::name).containsExactly("week.toml");
        assertEquals(1, shop.store.plans.list(Search.ALL, Plans.Shown.DELETED).total());
        long bar = shop.bar(plan.id(), true);
        String mark = shop.store.saw.bars(plan.id()).groups().stream()
                .filter(group -> group.first() == bar)
                .findFirst()
                .orElseThrow()
                .mark();
        shop.store.saw.report(plan.id(), bar, new Saw.Report(true, null, mark));
        assertEquals(3, shop.replan(plan.id(), "", new Changes(), true).get().version());
        assertThat(shop.rack()).containsExactly("1000", "800", "700");
    }

    @Test
    void nothingIsWrittenUntilSomethingIsSaved() throws IOException {
        try (Workshop shop = new Workshop(folder.resolve("data"))) {
            assertThat(shop.rack()).isEmpty();
            shop.solveWithRack(Workshop.ORDER);
            Workshop.assertRefused(StoreException.Kind.UNKNOWN, "no such plan", () -> shop.done("NONE", 1));
            assertThat(folder).isEmptyDirectory();
            shop.usualWeek();
            assertThat(folder.resolve("data").toFile().list()).containsExactly("nanlcp.db");
        }
    }

    @Test
    void aStoreWithNoFolderKeepsNothingAndSaysSo() {
        try (Workshop shop = new Workshop((Path) null)) {
            Workshop.assertRefused(StoreException.Kind.CONFLICT, "keeps nothing", () -> shop.stock(Workshop.RACK));
            assertThat(shop.rack()).isEmpty();
        }
    }

    @Test
    void theFirstStoreStillOpensWhole() throws IOException {
        copyFirstStore();
        try (Workshop shop = new Workshop(folder)) {
            assertFirstStoreIsWhole(shop);
        }
    }

    @Test
    void aMigrationKeepsEverythingAndACopyOfTheStoreBefore() throws IOException {
        copyFirstStore();
        Schema later = with("ALTER TABLE plan ADD COLUMN note TEXT; UPDATE plan SET note = name");
        try (Workshop shop = opened(later)) {
            assertFirstStoreIsWhole(shop);
        }
        byte[] migrated = Files.readAllBytes(file());
        Workshop.assertRefused(StoreException.Kind.FILE, "upgrade it", () -> new Workshop(folder));
        assertThat(file()).hasBinaryContent(migrated);

        Files.move(folder.resolve("nanlcp.db.version-1.bak"), file(), StandardCopyOption.REPLACE_EXISTING);
        try (Workshop shop = new Workshop(folder)) {
            assertFirstStoreIsWhole(shop);
        }
    }

    @Test
    void aMigrationThatFailsHalfwayChangesNothing() throws IOException {
        copyFirstStore();
        byte[] before = Files.readAllBytes(file());
        try (Workshop shop = opened(with("DELETE FROM spoil; DROP TABLE mapping; SELECT * FROM missing"))) {
            assertThatThrownBy(shop::rack).hasStackTraceContaining("no such table: missing");
        }
        assertThat(file()).hasBinaryContent(before);
    }

    @Test
    void aServerThatIsOvertakenByANewerOneStopsWriting() throws IOException {
        try (Workshop older = new Workshop(folder);
                Workshop newer = opened(with("CREATE TABLE more (x INTEGER)"))) {
            older.stock(Workshop.RACK);
            assertThat(newer.rack()).hasSize(2);
            Workshop.assertRefused(StoreException.Kind.FILE, "upgrade it", () -> older.stock(Workshop.RACK));
        }
    }

    @Test
    void anotherFileOfItsNameIsLeftAlone() throws IOException {
        Files.writeString(file(), "the minutes of the meeting");
        Workshop.assertRefused(StoreException.Kind.FILE, "is no store of nanlcp", () -> new Workshop(folder));
        Workshop.assertRefused(StoreException.Kind.FILE, "is a file", () -> new Workshop(file()));
    }

    @Test
    void aFullDiskAndAReadOnlyFileAreClearErrorsThatLoseNothing() throws IOException {
        Database database = new Database(folder, Schema.current());
        try (Workshop shop = new Workshop(new Store(database, Workshop.SOLVER))) {
            String plan = shop.usualWeek();
            String many = IntStream.range(0, 2000)
                    .mapToObj(row -> "R" + row + ",900\n")
                    .collect(Collectors.joining("", "ID,Length (mm)\n", ""));
            database.read(sql -> sql.number("PRAGMA max_page_count = 1"));
            Workshop.assertRefused(StoreException.Kind.FILE, "the disk is full", () -> shop.stock(many));
            assertThat(shop.rack()).containsExactly("2000*", "700");

            database.read(sql -> {
                sql.script("PRAGMA query_only = 1");
                return sql;
            });
            Workshop.assertRefused(StoreException.Kind.FILE, "read-only", () -> shop.done(plan, 1));
            assertEquals(0, shop.store.saw.progress(plan).plan().done());
            assertEquals(2000, shop.stock(many).added(), "once the cause is mended");
        }
    }

    @Test
    void aFolderThatCannotBeMadeIsNamed() throws IOException {
        try (Workshop shop =
                new Workshop(Files.createFile(folder.resolve("taken")).resolve("data"))) {
            Workshop.assertRefused(
                    StoreException.Kind.FILE, "its folder cannot be written to", () -> shop.stock(Workshop.RACK));
        }
    }

    @Test
    void aBackupIsAStore() throws IOException {
        try (Workshop shop = new Workshop(folder.resolve("odd ?#% name"))) {
            shop.usualWeek();
            shop.store.backUp(Files.createFile(file()));
        }
        assertThat(folder.resolve("odd ?#% name/nanlcp.db")).isNotEmptyFile();
        try (Workshop restored = new Workshop(folder)) {
            assertThat(restored.rack()).containsExactly("2000*", "700");
        }
    }

    @Test
    void theUsualFolderIsTheSystems() {
        Path home = Path.of("/home/a");
        assertEquals(Path.of("/home/a/.local/share/nanlcp"), Store.usualFolder("Linux", Map.of(), home));
        assertEquals(Path.of("/data/nanlcp"), Store.usualFolder("Linux", Map.of("XDG_DATA_HOME", "/data"), home));
        assertEquals(
                Path.of("/home/a/Library/Application Support/nanlcp"), Store.usualFolder("Mac OS X", Map.of(), home));
        assertEquals(Path.of("/local/nanlcp"), Store.usualFolder("Windows 11", Map.of("LOCALAPPDATA", "/local"), home));
    }
}
