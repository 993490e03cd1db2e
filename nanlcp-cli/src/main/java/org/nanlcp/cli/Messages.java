package org.nanlcp.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.PluginException;

/** Puts failures into the command's words. The library names the setting at fault, and this adds its flag. */
final class Messages {
    private static final Map<String, String> ADVICE = Map.of(
            "stocks", " with --stock LENGTH, or in \"stocks\"",
            "method", "; use --method best",
            "lp", "; choose another with --lp",
            "nlp", "; choose another with --nlp",
            "pricer", "; choose another with --pricer",
            "rounder", "; choose another with --rounder",
            "mip", "; choose another with --mip",
            "improvers", "; choose others with --improver");

    private Messages() {}

    static List<String> problems(InvalidInputException e) {
        String advice =
                e.setting().map(setting -> ADVICE.getOrDefault(setting, "")).orElse("");
        return e.problems().stream().map(problem -> problem + advice).toList();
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
