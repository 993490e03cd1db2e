package org.nanlcp.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.io.Changes;

/**
 * Plays random weeks in which several plans share one rack. The shelves are kept apart from the store, by doing only what
 * the saw's screen says. {@code -Dweeks=200} plays more.
 */
class RandomWeeksTest {
    @TempDir
    Path folder;

    private final Map<String, Integer> happened = new TreeMap<>();

    @Test
    void theRackIsWhatLiesOnTheShelvesAndEveryPieceIsCutOnce() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("weeks", 6); seed++) {
            try (Workshop shop = new Workshop(folder.resolve("week-" + seed))) {
                new Week(shop, new SplittableRandom(seed)).play();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("week " + seed, e);
            }
        }
        assertThat(happened).containsKeys("save", "done", "undo", "replan", "move", "restore", "refused");
    }

    /** One week. */
    private final class Week {
        private final Workshop shop;
        private final Store store;
        private final SplittableRandom random;
        /** How many lie there, by id and length. */
        private final Map<String, Long> shelves = new TreeMap<>();
        /** For each plan and part, the good pieces that are still owed. */
        private final Map<String, Map<String, Long>> owed = new LinkedHashMap<>();
        /** Work that was begun earlier, and may be out of date by the time that it is saved. */
        private final List<Runnable> waiting = new ArrayList<>();

        private int parts;

        Week(Workshop shop, SplittableRandom random) {
            this.shop = shop;
            this.random = random;
            store = shop.store;
        }

        void play() throws IOException {
            StringBuilder rack = new StringBuilder("ID,Material,Length (mm),Qty\n");
            for (int row = 0; row < 6; row++) {
                long length = 100L * random.nextInt(8, 40);
                long quantity = random.nextInt(1, 3);
                rack.append("R%d,%s,%d,%d%n".formatted(row, material(), length, quantity));
                shelves.put("R" + row + " " + length, quantity);
            }
            shop.stock(rack.toString());
            for (int step = 0; step < 70; step++) {
                try {
                    step();
                } catch (StoreException e) {
                    assertThat(e.kind).isIn(StoreException.Kind.CONFLICT, StoreException.Kind.UNKNOWN);
                    note("refused");
                }
                checkRack();
            }
            for (String plan : owed.keySet()) {
                store.plans.restore(plan);
                shop.replan(plan, "", new Changes(), true).get();
                for (PlanBars.Group group : store.saw.bars(plan).groups()) {
                    LongStream.rangeClosed(group.first(), group.last()).forEach(bar -> cut(plan, bar, false));
                }
                assertThat(owed.get(plan).values()).containsOnly(0L);
                checkRack();
            }
            assertThat(shop.entries()).allMatch(entry -> entry.reserved() == 0);
        }

        private void step() throws IOException {
            int dice = random.nextInt(20);
            if (dice < 4 && !waiting.isEmpty()) {
                waiting.remove(random.nextInt(waiting.size())).run();
            } else if (owed.isEmpty() || dice == 4) {
                Map<String, Long> wanted = new HashMap<>();
                byte[] file =
                        shop.solveWithRack(order(4, wanted), Workshop.rules().override("kerf", "3"));
                waiting.add(() -> {
                    owed.put(shop.save(file), wanted);
                    note("save");
                });
            } else {
                change(List.copyOf(owed.keySet()).get(random.nextInt(owed.size())), dice);
            }
        }

        private void change(String plan, int dice) throws IOException {
            if (store.saw.progress(plan).plan().deleted()) {
                store.plans.restore(plan);
                note("restore");
                return;
            }
            long bar = anyBar(plan);
            switch (dice) {
                case 5 -> store.plans.delete(plan, Seen.UNSAID);
                case 6, 7, 8 -> {
                    Map<String, Long> added = new HashMap<>();
                    Supplier<PlanSummary> accept =
                            shop.replan(plan, order(1, added), new Changes().rush(dice == 6), dice != 7);
                    waiting.add(() -> {
                        accept.get();
                        owed.get(plan).putAll(added);
                        note("replan");
                    });
                }
                case 9, 10 -> move(plan, bar);
                case 11, 12 -> takeBack(plan, bar);
                default -> cut(plan, bar, dice == 13);
            }
        }

        private void move(String plan, long bar) {
            long other = anyBar(plan);
            boolean fits = other != bar
                    && group(plan, other).material().equals(group(plan, bar).material());
            List<Move> moves = List.of(new Move(bar, 1, fits ? other : -1, null));
            int version = store.saw.progress(plan).plan().version();
            if (store.revisions.move(plan, version, moves, false).faults().isEmpty()) {
                store.revisions.move(plan, version, moves, true);
                note("move");
            }
        }

        private void cut(String plan, long bar, boolean spoils) {
            if (!isDone(plan, bar)) {
                shop.done(plan, bar, spoils ? new Object[] {1} : new Object[0]);
                count(plan, bar, spoils, 1);
                note("done");
            }
        }

        private void takeBack(String plan, long bar) {
            if (isDone(plan, bar)) {
                boolean spoiled = store.saw.progress(plan).spoiled().stream().anyMatch(spoil -> spoil.bar() == bar);
                // A re-plan that waits would cut a piece again which is no longer spoiled.
                if (!spoiled || waiting.isEmpty()) {
                    shop.undo(plan, bar);
                    count(plan, bar, spoiled, -1);
                    note("undo");
                }
            }
        }

        private void count(String plan, long bar, boolean firstIsSpoiled, long sign) {
            PlanBars.Group group = group(plan, bar);
            if (group.stock().remnant()) {
                shelves.merge(
                        group.stock().details().get("ID") + " " + group.stock().length(), -sign, Long::sum);
            }
            if (group.offcut()) {
                shelves.merge(group.offcutPrefix() + bar + " " + group.rest(), sign, Long::sum);
            }
            shelves.values().removeIf(count -> count == 0);
            group.parts().forEach(part -> owed.get(plan).merge(part.id(), -sign * part.count(), Long::sum));
            owed.get(plan).merge(group.parts().get(0).id(), firstIsSpoiled ? sign : 0, Long::sum);
        }

        private void checkRack() {
            Map<String, Long> listed = new TreeMap<>();
            for (Rack.Entry entry : shop.entries()) {
                listed.merge(
                        entry.remnant().id() + " " + entry.remnant().length(),
                        entry.remnant().quantity(),
                        Long::sum);
                assertThat(entry.reserved()).isLessThanOrEqualTo(entry.remnant().quantity());
            }
            assertEquals(shelves, listed);
        }

        private boolean isDone(String plan, long bar) {
            return store.saw.progress(plan).done().stream()
                    .anyMatch(range -> range.get(0) <= bar && bar <= range.get(1));
        }

        private long anyBar(String plan) {
            List<PlanBars.Group> groups = store.saw.bars(plan).groups();
            PlanBars.Group group = groups.get(random.nextInt(groups.size()));
            return random.nextLong(group.first(), group.last() + 1);
        }

        private PlanBars.Group group(String plan, long bar) {
            return store.saw.bars(plan).groups().stream()
                    .filter(group -> group.first() <= bar && bar <= group.last())
                    .findFirst()
                    .orElseThrow();
        }

        private String order(int rows, Map<String, Long> wanted) {
            StringBuilder order = new StringBuilder("Label,Material,Length (mm),Qty\n");
            for (int row = 0; row < rows; row++) {
                String part = "part " + ++parts;
                wanted.put(part, random.nextLong(1, 5));
                order.append(
                        "%s,%s,%d,%d%n".formatted(part, material(), 100 * random.nextInt(5, 30), wanted.get(part)));
            }
            return order.toString();
        }

        private String material() {
            return random.nextBoolean() ? "Oak" : "Ash";
        }

        private void note(String what) {
            happened.merge(what, 1, Integer::sum);
        }
    }
}
