package org.nanlcp.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Eight clients save plans on one rack, and mark bars and take them back, while the server is killed again and again. Each
 * client remembers what was acknowledged, and holds every later reply against that. At the end the rack is worked out anew
 * from the done bars. It fails at the first difference.
 */
public final class Killing {
    private static final int CLIENTS = 8;
    private static final int KILLS = 50;
    private static final int MATERIALS = 3;

    private final StoreServer server;
    private final Map<String, AtomicLong> counts = new ConcurrentHashMap<>();
    private volatile boolean over;

    private Killing(StoreServer server) {
        this.server = server;
    }

    /** The store goes into a new folder within the one that is named, which should be on a real disk. */
    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory(Path.of(args.length > 0 ? args[0] : "nanlcp-cli/target"), "killing");
        try (StoreServer server = new StoreServer(folder)) {
            new Killing(server).run(folder);
        }
        try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("nanlcp.db"));
                ResultSet verdict = store.createStatement().executeQuery("PRAGMA integrity_check")) {
            StoreServer.require(verdict.next() && verdict.getString(1).equals("ok"), () -> "the file is damaged");
        }
        System.out.println("Nothing acknowledged is lost, the rack adds up, and SQLite finds the file sound.");
    }

    private void run(Path folder) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        server.json("PUT", "rack", StoreServer.rack(random, 60, MATERIALS));
        Map<String, Long> shelves = rows("quantity");
        List<Client> clients = IntStream.range(0, CLIENTS).mapToObj(Client::new).toList();
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Future<Void>> running = clients.stream().map(threads::submit).toList();
            for (int kill = 0; kill < KILLS && running.stream().noneMatch(Future::isDone); kill++) {
                long before = count("marks acknowledged").get();
                while (count("marks acknowledged").get() < before + 40
                        && running.stream().noneMatch(Future::isDone)) {
                    Thread.sleep(5);
                }
                Thread.sleep(random.nextInt(1000));
                server.kill();
                count("kills").incrementAndGet();
                count("kills within a transaction")
                        .addAndGet(Files.exists(folder.resolve("nanlcp.db-journal")) ? 1 : 0);
                server.start();
            }
            over = true;
            for (Future<Void> client : running) {
                client.get();
            }
        } finally {
            threads.shutdownNow();
        }
        checkRack(clients, shelves);
        new TreeMap<>(counts).forEach((what, count) -> System.out.println(what + ": " + count));
    }

    private AtomicLong count(String what) {
        return counts.computeIfAbsent(what, any -> new AtomicLong());
    }

    /** A figure of each row of the rack, by its id and length, unless it is 0. */
    private Map<String, Long> rows(String figure) throws Exception {
        Map<String, Long> rows = new TreeMap<>();
        for (JsonNode row : server.json("GET", "rack", "").get("remnants")) {
            rows.merge(
                    row.get("id").asText() + " " + row.get("length"),
                    row.get(figure).asLong(),
                    Long::sum);
        }
        rows.values().removeIf(count -> count == 0);
        return rows;
    }

    private void checkRack(List<Client> clients, Map<String, Long> shelves) throws Exception {
        Map<String, Long> reserved = new TreeMap<>();
        int plans = 0;
        for (Client client : clients) {
            for (Map.Entry<String, Set<Long>> plan : client.done.entrySet()) {
                client.check(plan.getKey(), server.json("GET", "plans/" + plan.getKey() + "/progress", ""));
                plans++;
                for (JsonNode group : server.json("GET", "plans/" + plan.getKey() + "/bars", "")
                        .get("groups")) {
                    LongStream.rangeClosed(
                                    group.get("first").asLong(),
                                    group.get("last").asLong())
                            .forEach(bar -> book(group, bar, plan.getValue().contains(bar), shelves, reserved));
                }
            }
        }
        shelves.values().removeIf(count -> count == 0);
        StoreServer.require(
                server.json("GET", "plans?limit=0", "").get("total").asInt() == plans,
                () -> "a plan is lost or doubled");
        StoreServer.require(shelves.equals(rows("quantity")), () -> "the rack is not what the done bars leave");
        StoreServer.require(reserved.equals(rows("reserved")), () -> "the reservations are not those of the open bars");
        reserved.forEach((row, count) ->
                StoreServer.require(count <= shelves.getOrDefault(row, 0L), () -> row + " is counted on twice"));
        count("rows on the rack at the end").set(shelves.size());
    }

    private static void book(
            JsonNode group, long bar, boolean isDone, Map<String, Long> shelves, Map<String, Long> reserved) {
        JsonNode stock = group.get("stock");
        if (stock.get("remnant").asBoolean()) {
            (isDone ? shelves : reserved)
                    .merge(stock.at("/details/ID").asText() + " " + stock.get("length"), isDone ? -1L : 1L, Long::sum);
        }
        if (isDone && group.get("offcut").asBoolean()) {
            shelves.merge(group.get("offcutPrefix").asText() + bar + " " + group.get("rest"), 1L, Long::sum);
        }
    }

    /** It alone marks the bars of its plans, and so knows how each must stand. */
    private final class Client implements Callable<Void> {
        final Map<String, Set<Long>> done = new LinkedHashMap<>();

        private final Map<String, Long> bars = new HashMap<>();
        private final SplittableRandom random;

        Client(int seed) {
            random = new SplittableRandom(seed);
        }

        @Override
        public Void call() {
            while (!over) {
                if (done.isEmpty() || random.nextInt(15) == 0) {
                    patiently(() -> server.solve(StoreServer.order(random, 12, MATERIALS), "threads=1&workLimit=50000"))
                            .ifPresent(this::save);
                } else {
                    List<String> plans = List.copyOf(done.keySet());
                    String plan = plans.get(Math.max(0, plans.size() - 1 - random.nextInt(3)));
                    mark(plan, random.nextLong(1, bars.get(plan) + 1));
                }
            }
            return null;
        }

        private void save(String file) {
            HttpResponse<String> reply = patiently(() -> server.call("POST", "plans", file));
            StoreServer.require(List.of(200, 201, 409).contains(reply.statusCode()), reply::body);
            if (reply.statusCode() != 409) {
                JsonNode plan = patiently(() -> StoreServer.JSON.readTree(reply.body()));
                done.put(plan.get("id").asText(), new TreeSet<>());
                bars.put(plan.get("id").asText(), plan.get("bars").asLong());
            }
            count(
                            reply.statusCode() == 409
                                    ? "plans refused for a remnant that another had taken"
                                    : "plans acknowledged")
                    .incrementAndGet();
        }

        /** A mark that got no reply is sent again. The reply has the whole progress, which shows any earlier loss. */
        private void mark(String plan, long bar) {
            Set<Long> known = done.get(plan);
            boolean cut = !known.contains(bar) || random.nextInt(3) > 0;
            if (known.contains(bar)) {
                check(plan, patiently(() -> server.json("GET", "plans/" + plan + "/progress", "")));
            }
            String body = "{\"state\": \"" + (cut ? "done" : "open") + "\"}";
            HttpResponse<String> reply = patiently(() -> server.call("PUT", "plans/" + plan + "/bars/" + bar, body));
            if (reply.statusCode() == 409 && !cut) {
                count("undos refused for an offcut in use").incrementAndGet();
                return;
            }
            StoreServer.require(reply.statusCode() == 200, reply::body);
            if (cut ? known.add(bar) : known.remove(bar)) {
                count("marks acknowledged").incrementAndGet();
            }
            check(plan, patiently(() -> StoreServer.JSON.readTree(reply.body())));
        }

        void check(String plan, JsonNode progress) {
            Set<Long> told = progress.get("done")
                    .valueStream()
                    .flatMap(range -> LongStream.rangeClosed(
                                    range.get(0).asLong(), range.get(1).asLong())
                            .boxed())
                    .collect(Collectors.toSet());
            StoreServer.require(
                    told.equals(done.get(plan)), () -> plan + " has " + told + " as done, and not " + done.get(plan));
        }

        /** Tries until the server is there. */
        private <T> T patiently(Callable<T> call) {
            for (boolean first = true; ; first = false) {
                try {
                    return call.call();
                } catch (IOException e) {
                    count("requests sent again").addAndGet(first ? 1 : 0);
                    LockSupport.parkNanos(50_000_000);
                } catch (Exception e) {
                    throw new IllegalStateException(e);
                }
            }
        }
    }
}
