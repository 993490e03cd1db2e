package org.nanlcp.io.internal.job;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Source;

/**
 * A job with the very bytes that it was read from, so that its plan can be booked on a rack that has changed since.
 *
 * @param index its place among the jobs of the order
 * @param request what was added to the order, with the rack held as it was read
 */
public record LoadedJob(Pending<ReadJob> pending, int index, List<Source> orders, Request request) {

    public Optional<Source> rack() {
        return Optional.ofNullable(request.remnants).map(Supplier::get);
    }

    /**
     * The rows of a newer rack. Empty unless it surely reads as the old one did: nobody will see a new doubt or warning,
     * and a hint that was aimed at the old rows and columns may miss the new ones.
     */
    public Optional<List<Remnant>> rowsOf(Source newer) {
        try {
            ReadJob now =
                    JobLoader.load(orders, request, newer).get(index).pending.read();
            boolean aimed =
                    request.hints.stream().anyMatch(hint -> hint.getValue().startsWith("remnants:"));
            return !aimed && remarks(pending.read()).containsAll(remarks(now))
                    ? Optional.of(now.rack())
                    : Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** The warnings, and the rows that were left out. */
    private static Set<String> remarks(ReadJob job) {
        Set<String> remarks = new HashSet<>();
        job.warnings().forEach(warning -> remarks.add(warning.toString()));
        for (Account account : job.accounts()) {
            account.leftOut().forEach(out -> remarks.add(out.row().text()));
        }
        return remarks;
    }
}
