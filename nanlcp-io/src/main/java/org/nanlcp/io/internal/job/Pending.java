package org.nanlcp.io.internal.job;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nanlcp.api.InvalidInputException;

/**
 * One job of an input, which is read when it is asked for, so that a bad one does not stop its batch.
 *
 * @param place its file, and where that has several jobs its position, for messages
 * @param <T> how far it is read by then
 */
public record Pending<T>(String name, boolean ofBatch, String place, Supplier<T> reader) {
    /** The only job of its input, which is read already. */
    static <T> List<Pending<T>> only(String name, String place, T job) {
        return List.of(new Pending<>(name, false, place, () -> job));
    }

    public T read() {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw e.map(problem -> problem.in(place));
        }
    }

    <R> Pending<R> then(Function<T, R> step) {
        return new Pending<>(name, ofBatch, place, () -> step.apply(reader.get()));
    }
}
