package org.nanlcp.io;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.Bars;
import org.nanlcp.io.internal.document.News;

/** What has happened since a plan was made, for {@link PlanFile#replan}. Each setter adds to what was said, and returns this object. */
public final class Changes {
    private Bars done = Bars.NONE;
    private Bars locked = Bars.NONE;
    private final List<String> recuts = new ArrayList<>();
    private final List<String> cancellations = new ArrayList<>();
    private boolean rush;

    /** These bars are cut. They go to the plan's history, and their offcuts become stock. */
    public Changes done(Bars bars) {
        done = done.plus(bars);
        return this;
    }

    /** These bars are not cut yet, and stay as they are. */
    public Changes lock(Bars bars) {
        locked = locked.plus(bars);
        return this;
    }

    /**
     * One piece of a part must be cut again, or with {@code ID:N} so many. Where several parts have one id,
     * {@code ID@TEXT} picks one by its length, its material or a detail.
     */
    public Changes recut(String part) {
        recuts.add(part);
        return this;
    }

    /** The open pieces of a part are no longer wanted, or with {@code ID:N} so many of them. {@code @TEXT} names all parts with that detail. */
    public Changes cancel(String part) {
        cancellations.add(part);
        return this;
    }

    /** Whether the added and recut pieces are cut first. */
    public Changes rush(boolean value) {
        rush = value;
        return this;
    }

    News news() {
        return new News(done, locked, List.copyOf(recuts), List.copyOf(cancellations), rush);
    }
}
