package org.nanlcp.store;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The revision that a caller has read, and that its change rests on.
 *
 * @param revisions null if it did not say; empty if any will do
 */
public record Seen(@Nullable Set<Long> revisions) {
    public static final Seen UNSAID = new Seen(null);
    public static final Seen ANY = new Seen(Set.of());

    public static Seen of(long revision) {
        return new Seen(Set.of(revision));
    }

    /** Refuses the change if the caller has read another revision. */
    void check(long current, String what) {
        if (revisions != null && !revisions.isEmpty() && !revisions.contains(current)) {
            throw new StoreException(
                    StoreException.Kind.STALE,
                    what + " has changed since you read it, so your change is not saved; look at it again");
        }
    }

    /** The same, and also if it did not say. */
    void require(long current, String what) {
        if (revisions == null) {
            throw new StoreException(
                    StoreException.Kind.UNCONDITIONAL, "send the ETag with which you read " + what + " as If-Match");
        }
        check(current, what);
    }
}
