package org.nanlcp.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.core.Cutgen;
import org.nanlcp.io.JsonWriter;
import picocli.CommandLine.Model.OptionSpec;

/** The command {@code generate}. */
final class GenerateCommand extends Command {
    static final long STANDARD_SEED = 1994;

    private static final List<String> FREE =
            List.of("--lengths", "--stock", "--shortest", "--longest", "--mean-demand");

    private final Supplier<List<Integer>> classes = list(classFlag(), Integer.class);
    private final Supplier<Integer> count = option(flag("--count", "N", "Jobs for each class."), Integer.class, 100);
    private final Supplier<Long> seed = option(flag("--seed", "N", "The generator's seed."), Long.class, STANDARD_SEED);
    private final Supplier<Integer> lengths =
            option(flag("-m --lengths", "N", "In place of --class: lengths drawn for each job."), Integer.class, 10);
    private final Supplier<Integer> stock =
            option(flag("--stock", "LENGTH", "Their stock's length."), Integer.class, 1000);
    private final Supplier<Double> shortest = option(
            flag("--shortest --v1", "SHARE", "Their least length, as a share of the stock."), Double.class, 0.01);
    private final Supplier<Double> longest = option(
            flag("--longest --v2", "SHARE", "Their greatest length, as a share of the stock."), Double.class, 0.8);
    private final Supplier<Integer> meanDemand =
            option(flag("--mean-demand", "N", "Their mean quantity."), Integer.class, 10);

    GenerateCommand(Console console) {
        super(console, "Writes random CUTGEN1 jobs (Gau and Waescher 1995), one JSON line each.", """
                nanlcp generate --class 7 --count 100 --seed 1994 > class7.jsonl
                nanlcp generate --lengths 10 --shortest 0.375 --longest 0.625 --mean-demand 50""");
    }

    @Override
    public Integer call() throws IOException {
        boolean free = FREE.stream().anyMatch(spec.commandLine().getParseResult()::hasMatchedOption);
        if (free && !classes.get().isEmpty()) {
            throw new InvalidInputException("give either --class or free parameters, not both");
        }
        List<Cutgen> streams = free
                ? List.of(new Cutgen(
                        "cutgen",
                        lengths.get(),
                        stock.get(),
                        shortest.get(),
                        longest.get(),
                        meanDemand.get(),
                        seed.get()))
                : standard(classes.get(), seed.get());
        requireCount(count.get());
        for (Cutgen stream : streams) {
            for (int made = 0; made < count.get(); made++) {
                console.print(JsonWriter.render(stream.next()));
            }
        }
        return Exit.OK;
    }

    static OptionSpec.Builder classFlag() {
        return flag("--class", "N", "Standard classes, from 1 to 18. Default: all.")
                .splitRegex(",");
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
