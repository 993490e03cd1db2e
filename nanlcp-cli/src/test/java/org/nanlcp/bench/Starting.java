package org.nanlcp.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times small commands from start to exit. The launchers take turns, so that each meets the same noise. */
public final class Starting {
    private static final int RUNS = 41;
    private static final List<String> COMMANDS = List.of(
            "solve examples/carport.csv --stock 6000 --kerf 3 --setup-cost 0.5",
            "--version",
            "read examples/week/parts.csv",
            "solve examples/paper-mill.csv --stock 5600");

    private Starting() {}

    /** The arguments are the launchers of installations. Ratios are to the first. */
    public static void main(String[] launchers) throws IOException, InterruptedException {
        for (String command : COMMANDS) {
            double[][] seconds = new double[launchers.length][RUNS];
            // The run before the first fills the cache.
            for (int run = -1; run < RUNS; run++) {
                for (int k = 0; k < launchers.length; k++) {
                    seconds[k][Math.max(run, 0)] = seconds(launchers[k], command);
                }
            }
            StringBuilder row = new StringBuilder("| `" + command + "` |");
            for (double[] times : seconds) {
                Arrays.sort(times);
                double median = times[RUNS / 2];
                row.append(String.format(Locale.ROOT, " %.3f (%.2f) |", median, median / seconds[0][RUNS / 2]));
            }
            System.out.println(row);
        }
    }

    private static double seconds(String launcher, String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", launcher));
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        long began = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return (System.nanoTime() - began) / 1e9;
    }
}
