package org.nanlcp.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.PluginException;

/** Puts failures into the command's words. The library names the setting at fault, and this adds its flag. */
final class Messages {
    static final String OR_PARTIAL = "; or cut what can be cut with --partial";

    private static final Map<String, String> ADVICE = Map.ofEntries(
            Map.entry("stocks", " with --stock LENGTH, or in \"stocks\""),
            Map.entry("stockWeight", " with --stock-weight, or as its \"weight\""),
            Map.entry("stockRunLength", " with --stock-run-length, or as its \"runLength\""),
            Map.entry("partial", OR_PARTIAL),
            Map.entry("token", "; put a long secret in the environment variable NANLCP_TOKEN"),
            Map.entry("port", "; choose another with --port, or any free one with --port 0"),
            Map.entry("method", "; use --method best"),
            Map.entry("lp", "; choose another with --lp"),
            Map.entry("nlp", "; choose another with --nlp"),
            Map.entry("pricer", "; choose another with --pricer"),
            Map.entry("rounder", "; choose another with --rounder"),
            Map.entry("mip", "; choose another with --mip"),
            Map.entry("improvers", "; choose others with --improver"));

    private Messages() {}

    static List<String> problems(InvalidInputException e) {
        String advice =
                e.setting().map(setting -> ADVICE.getOrDefault(setting, "")).orElse("");
        return e.problems().stream().map(problem -> problem + advice).toList();
    }

    /** What a partial plan misses, in short. */
    static Optional<String> notCut(Plan plan) {
        return plan.reason().isPresent() ? Optional.empty() : notCut(plan.job(), plan.patterns());
    }

    /** The same for any valid patterns. Fillers get their pieces last. */
    static Optional<String> notCut(Job job, List<Pattern> patterns) {
        if (!job.partial()) {
            return Optional.empty();
        }
        Map<List<Object>, Long> open = new HashMap<>();
        job.items().stream()
                .filter(item -> !item.isOptional())
                .forEach(item -> open.merge(
                        List.of(item.material(), item.length().stripTrailingZeros()), item.quantity(), Long::sum));
        patterns.forEach(pattern -> pattern.cuts()
                .forEach(cut -> open.merge(
                        List.of(
                                Optional.ofNullable(pattern.material()),
                                cut.length().stripTrailingZeros()),
                        -cut.count() * pattern.repeat(),
                        Long::sum)));
        long pieces = open.values().stream()
                .filter(count -> count > 0)
                .mapToLong(count -> count)
                .sum();
        return pieces == 0
                ? Optional.empty()
                : Optional.of(
                        "the plan is partial: " + pieces + (pieces == 1 ? " piece is" : " pieces are") + " not cut");
    }

    static String describe(Exception e) {
        if (e instanceof InvalidInputException invalid) {
            return String.join("\n", problems(invalid));
        }
        if (e instanceof PluginException) {
            return String.valueOf(e.getMessage());
        }
        return e instanceof IOException ? "cannot write the result: " + e.getMessage() : "internal failure: " + e;
    }
}
