package org.nanlcp.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Verdict;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.JsonWriter;
import org.nanlcp.io.Notation;
import org.nanlcp.io.PlanReader;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;

/**
 * Loads a server of its own on loopback, under a 512 MB heap and the default limits: first one client, then eight with
 * bad and oversized requests among their jobs. It checks each reply, and fails if one is wrong. Linux only.
 */
public final class Serving {
    private static final int ALONE = 150;
    private static final int CLIENTS = 8;
    private static final int REQUESTS = 2000;
    private static final int ROUND = 250;
    private static final String OVERSIZED = " ".repeat(11 << 20);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, Integer> outcomes = new ConcurrentSkipListMap<>();
    private final String url;
    private final List<Job> jobs;

    private Serving(String url, List<Job> jobs) {
        this.url = url;
        this.jobs = jobs;
    }

    /** Takes the jobs of a file, or makes its own. */
    public static void main(String[] args) throws Exception {
        List<Job> jobs = args.length > 0
                ? JobReader.read(Path.of(args[0]), new ReadOptions()).stream()
                        .map(Reading::job)
                        .toList()
                : IntStream.range(0, REQUESTS).mapToObj(Serving::smallJob).toList();
        ProcessBuilder builder = new ProcessBuilder(
                        "sh", "nanlcp-cli/target/nanlcp/bin/nanlcp", "serve", "--port", "0", "--data", "none")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", "-Xmx512m");
        builder.environment().remove("NANLCP_TOKEN");
        Process server = builder.start();
        try {
            Serving bench = new Serving(server.inputReader().readLine(), jobs);
            bench.alone();
            bench.together(Long.toString(server.pid()));
        } finally {
            server.destroyForcibly();
        }
    }

    /** Four to eight lengths, up to 50 of each, with a setup cost, and at times a kerf or an overrun. */
    private static Job smallJob(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Job.Builder job = Job.builder().name("small-" + seed).stock(6000).setupCost(random.nextInt(1, 11) / 10.0);
        random.ints(random.nextInt(4, 9), 700, 3600).forEach(length -> job.item(length, random.nextInt(1, 51)));
        return job.kerf(BigDecimal.valueOf(3L * random.nextInt(2)))
                .overrun(Overrun.parse(List.of("0", "10%", "any").get(random.nextInt(3))))
                .build();
    }

    private void alone() throws Exception {
        List<Double> seconds = new ArrayList<>();
        for (int number = 0; number < ALONE; number++) {
            Job job = jobs.get(number % jobs.size());
            long began = System.nanoTime();
            HttpResponse<String> reply = call("/v1/solve", JsonWriter.render(job));
            seconds.add((System.nanoTime() - began) / 1e9);
            check(job, reply);
        }
        double first = seconds.get(0);
        seconds.sort(null);
        System.out.printf(
                "One client, %d jobs from a cold start: first %.3f s, median %.3f s, nine in ten %.3f s, slowest %.3f s%n%n",
                ALONE, first, seconds.get(ALONE / 2), seconds.get(ALONE * 9 / 10), seconds.get(ALONE - 1));
    }

    private void together(String process) throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        System.out.println(
                "| Requests | Seconds | Live heap MB | Resident MB | Threads |\n| --: | --: | --: | --: | --: |");
        long began = System.nanoTime();
        try {
            for (int done = 0; done < REQUESTS; done += ROUND) {
                List<Callable<String>> round = IntStream.range(done, done + ROUND)
                        .mapToObj(number -> (Callable<String>) () -> send(number))
                        .toList();
                for (Future<String> outcome : clients.invokeAll(round)) {
                    outcomes.merge(outcome.get(), 1, Integer::sum);
                }
                System.out.printf(
                        "| %d | %.0f | %.1f | %d | %d |%n",
                        done + ROUND,
                        (System.nanoTime() - began) / 1e9,
                        liveBytes(process) / 1048576.0,
                        Soak.status(process, "VmRSS") / 1024,
                        Soak.status(process, "Threads"));
            }
        } finally {
            clients.shutdownNow();
        }
        System.out.println("\n" + outcomes);
    }

    /** One in ten is wrong in some way. Half of the others go through the queue, whose results are kept. */
    private String send(int number) throws Exception {
        Job job = jobs.get(number % jobs.size());
        String text = JsonWriter.render(job);
        if (number % 10 == 9) {
            return switch (number / 10 % 5) {
                case 0 -> refused(413, call("/v1/solve", text + OVERSIZED));
                case 1 -> refused(400, call("/v1/solve", text.substring(0, text.length() / 2)));
                case 2 -> refused(400, call("/v1/jobs", text.replace("\"length\":", "\"length\":-")));
                case 3 -> refused(400, call("/v1/solve?timeLimit=100000", text));
                default -> refused(400, call("/v1/solve?pluginPath=a.jar", text));
            };
        }
        if (number % 2 == 0) {
            return check(job, call("/v1/solve", text));
        }
        String route = call("/v1/jobs", text).headers().firstValue("Location").orElseThrow();
        call(route + "/events", null);
        return check(job, call(route + "/plan.json", null));
    }

    private static String refused(int status, HttpResponse<String> reply) throws IOException {
        require(
                reply.statusCode() == status
                        && JSON.readTree(reply.body()).at("/errors/0/detail").isTextual(),
                reply);
        return "refused with " + status;
    }

    private static String check(Job job, HttpResponse<String> reply) throws IOException {
        require(reply.statusCode() == 200, reply);
        JsonNode plan = JSON.readTree(reply.body());
        String status = plan.get("status").asText();
        if (!status.equals("infeasible")) {
            Verdict verdict = Nanlcp.verify(
                    job,
                    PlanReader.of("reply", new ByteArrayInputStream(reply.body().getBytes(StandardCharsets.UTF_8)))
                            .patternsFor(job.name(), Notation.of(job)));
            require(
                    verdict.valid()
                            && verdict.cost().doubleValue() == plan.get("cost").asDouble(),
                    reply);
        }
        return status;
    }

    private static void require(boolean holds, HttpResponse<String> reply) {
        if (!holds) {
            throw new IllegalStateException("a wrong reply: " + reply + " " + reply.body());
        }
    }

    private HttpResponse<String> call(String path, String body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path));
        return http.send(
                (body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** What survives a full collection. */
    private static long liveBytes(String process) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String total = new ProcessBuilder(jcmd, process, "GC.class_histogram")
                .start()
                .inputReader()
                .lines()
                .filter(line -> line.startsWith("Total"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1));
    }
}
