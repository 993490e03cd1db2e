package org.nanlcp.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Fills a store with years of plans and a large rack, starts the server anew, and times what the page asks of it. */
public final class FullStore {
    private static final int PLANS = 5000;
    private static final int REMNANTS = 20_000;
    private static final int TRIES = 200;

    private FullStore() {}

    /** The store goes into a new folder within the one that is named, which should be on a real disk. */
    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory(Path.of(args.length > 0 ? args[0] : "nanlcp-cli/target"), "full");
        SplittableRandom random = new SplittableRandom(1);
        try (StoreServer server = new StoreServer(folder)) {
            fill(server, random);
            server.json("PUT", "rack", StoreServer.rack(random, REMNANTS, 400));
            List<String> bars = new ArrayList<>();
            while (bars.size() <= TRIES) {
                JsonNode plan = server.json(
                        "POST",
                        "plans",
                        server.solve(StoreServer.order(random, 180, 12), "timeLimit=3")
                                .orElseThrow());
                LongStream.rangeClosed(1, plan.get("bars").asLong())
                        .forEach(bar -> bars.add("plans/" + plan.get("id").asText() + "/bars/" + bar));
            }
            System.out.printf(
                    "%s plans and %s remnants, in %d MB%n%n",
                    server.json("GET", "plans?limit=0", "").get("total"),
                    server.json("GET", "rack?limit=0", "").get("total"),
                    Files.size(folder.resolve("nanlcp.db")) >> 20);
            server.kill();
            server.start();
            server.json("GET", "server", "");
            System.out.println(
                    "| Request | First | Median | Slowest of the next " + TRIES + " |\n| --- | --: | --: | --: |");
            time("the list of plans, first 100", turn -> server.json("GET", "plans?limit=100", ""));
            time("Done", turn -> server.json("PUT", bars.get(turn), "{\"state\": \"done\"}"));
            time("the whole list of plans", turn -> server.json("GET", "plans", ""));
            time(
                    "a search of the plans",
                    turn -> server.json("GET", "plans?limit=100&find=customer+" + (1000 + turn), ""));
            time("the rack, first 100", turn -> server.json("GET", "rack?limit=100", ""));
            time("a search of the rack", turn -> server.json("GET", "rack?limit=100&find=p-" + (100 + turn), ""));
        }
    }

    /** Each has 180 parts of 12 materials. Ten are solved, and the others are their files under other ids. */
    private static void fill(StoreServer server, SplittableRandom random) throws Exception {
        List<ObjectNode> files = new ArrayList<>();
        for (int count = 0; count < PLANS; count++) {
            if (count < 10) {
                files.add((ObjectNode)
                        StoreServer.JSON.readTree(server.solve(StoreServer.order(random, 180, 12), "timeLimit=1")
                                .orElseThrow()));
            }
            server.json(
                    "POST",
                    "plans?name=Week+" + count,
                    files.get(count % 10)
                            .put("id", "W%05dPLAN".formatted(count))
                            .toString());
        }
    }

    private interface Request {
        void send(int turn) throws Exception;
    }

    private static void time(String what, Request request) throws Exception {
        double[] seconds = new double[TRIES + 1];
        for (int turn = 0; turn <= TRIES; turn++) {
            long began = System.nanoTime();
            request.send(turn);
            seconds[turn] = (System.nanoTime() - began) / 1e9;
        }
        Arrays.sort(seconds, 1, TRIES + 1);
        System.out.printf("| %s | %.3f | %.3f | %.3f |%n", what, seconds[0], seconds[TRIES / 2], seconds[TRIES]);
    }
}
