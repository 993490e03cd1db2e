package org.nanlcp.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Runs tasks a few at a time, and hands over their results in the tasks' order as each is ready. */
final class InOrder {
    private InOrder() {}

    /**
     * Takes one result.
     *
     * @param <R> its type
     */
    interface Receiver<R> {
        void accept(R result) throws IOException;
    }

    /** Once {@code stop} is true, tasks that have not begun are left out; the first always runs. */
    static <T, R> void run(List<T> tasks, int atOnce, BooleanSupplier stop, Function<T, R> work, Receiver<R> receiver)
            throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(atOnce);
        try {
            Queue<CompletableFuture<Optional<R>>> results = new ArrayDeque<>();
            for (T task : tasks) {
                boolean first = results.isEmpty();
                results.add(CompletableFuture.supplyAsync(
                        () -> !first && stop.getAsBoolean() ? Optional.empty() : Optional.of(work.apply(task)), pool));
            }
            while (!results.isEmpty()) {
                Optional<R> result = await(results.remove());
                if (result.isPresent()) {
                    receiver.accept(result.get());
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Waits for a result, and throws what its task threw. */
    static <R> R await(CompletableFuture<R> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
