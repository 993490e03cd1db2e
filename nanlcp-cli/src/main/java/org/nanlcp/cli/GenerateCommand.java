package org.nanlcp.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.core.Cutgen;
import org.nanlcp.io.JsonWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code generate}. */
@Command(
        name = "generate",
        description = "Writes random CUTGEN1 jobs (Gau and Waescher 1995), one JSON line each.",
        showDefaultValues = true,
        footer = """

        Examples:
          nanlcp generate --class 7 --count 100 --seed 1994 > class7.jsonl
          nanlcp generate --lengths 10 --shortest 0.375 --longest 0.625 --mean-demand 50""")
final class GenerateCommand implements Callable<Integer> {
    static final long STANDARD_SEED = 1994;

    private final Console console;

    @CommandLine.ArgGroup(exclusive = false, heading = "Free parameters, in place of --class:%n")
    private @Nullable Free free;

    @Option(
            names = "--class",
            split = ",",
            paramLabel = "N",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Standard classes, from 1 to 18. Default: all.")
    private List<Integer> classes = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Jobs for each class.")
    private int count = 100;

    @Option(names = "--seed", paramLabel = "N", description = "The generator's seed.")
    private long seed = STANDARD_SEED;

    private static final class Free {
        @Option(
                names = {"--lengths", "-m"},
                paramLabel = "N",
                description = "Lengths drawn for each job.")
        int lengths = 10;

        @Option(names = "--stock", paramLabel = "LENGTH", description = "The stock's length.")
        int stock = 1000;

        @Option(
                names = {"--shortest", "--v1"},
                paramLabel = "SHARE",
                description = "The least length, as a share of the stock.")
        double shortest = 0.01;

        @Option(
                names = {"--longest", "--v2"},
                paramLabel = "SHARE",
                description = "The greatest length, as a share of the stock.")
        double longest = 0.8;

        @Option(names = "--mean-demand", paramLabel = "N", description = "The mean quantity.")
        int meanDemand = 10;
    }

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (free != null && !classes.isEmpty()) {
            throw new InvalidInputException("give either --class or free parameters, not both");
        }
        List<Cutgen> streams = free == null
                ? standard(classes, seed)
                : List.of(new Cutgen(
                        "cutgen", free.lengths, free.stock, free.shortest, free.longest, free.meanDemand, seed));
        requireCount(count);
        for (Cutgen stream : streams) {
            for (int made = 0; made < count; made++) {
                console.print(JsonWriter.render(stream.next()));
            }
        }
        return Exit.OK;
    }

    /** The streams of the given classes; of all, if none is given. */
    static List<Cutgen> standard(List<Integer> classes, long seed) {
        return (classes.isEmpty() ? IntStream.rangeClosed(1, Cutgen.CLASSES).boxed() : classes.stream())
                .map(number -> Cutgen.ofClass(number, seed))
                .toList();
    }

    static void requireCount(int count) {
        if (count < 1) {
            throw new InvalidInputException("--count is " + count + "; it must be 1 or more");
        }
    }
}
