package org.nanlcp.io.internal.job;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Job;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.source.Hints;

/**
 * The files that a plan's stock is kept in.
 *
 * @param list reads the stock list, which few runs need twice
 * @param ofRack the ids of the job's remnants that the rack has to show; the others came with the job
 */
public record Stores(
        @Nullable StockFile rack, @Nullable Supplier<StockFile> list, StockFile.Use use, Predicate<String> ofRack) {
    /** Those of a job that was read with neither. */
    public static Stores none(Job job, LengthNotation notation) {
        return new Stores(
                null,
                null,
                new StockFile.Use(
                        notation,
                        List.of(),
                        job.weightUnit().orElse(null),
                        job.runLengthUnit().orElse(null),
                        false,
                        false),
                id -> false);
    }

    /** What a person should look at in them. */
    public List<Diagnostic> warnings() {
        return Stream.of(rack, list == null ? null : list.get())
                .filter(Objects::nonNull)
                .flatMap(file -> {
                    file.checkSetAside(use);
                    return file.account.warnings().stream();
                })
                .toList();
    }

    /** Those that a request names, read for a saved plan. */
    public static Stores of(Request request, StockFile.Use use) {
        Function<Hints.Subject, Hints> hints = subject -> new Hints(request.hints, subject);
        StockFile rack = request.remnants == null
                ? null
                : StockFile.read(request.remnants.get(), hints.apply(Hints.Subject.RACK), request.mappings);
        StockFile list = request.stockFile == null
                ? null
                : StockFile.read(request.stockFile.get(), hints.apply(Hints.Subject.STOCK), request.mappings);
        return new Stores(rack, list == null ? null : () -> list, use, id -> rack != null);
    }
}
