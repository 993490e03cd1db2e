package org.nanlcp.io.internal.history;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Item;

/**
 * What became of the bars and parts of a plan's earlier versions.
 *
 * @param cut the bars that are done
 * @param dropped those that a re-plan threw out; a rack on which they were booked must get their stock back
 * @param finished the parts of which no piece is open, so that one can still be cut again
 * @param excess what the done coils gave their orders beyond the least
 * @param lastBar the highest number that any bar has had
 * @param minRun the shop's shortest run; the job's own is lower while such a run is under way
 * @param changes those of the latest re-plan, if there was one
 */
public record History(
        List<CutBars> cut,
        List<CutBars> dropped,
        List<Item> finished,
        List<Excess> excess,
        long lastBar,
        long minRun,
        @Nullable Changes changes) {
    /** That of a first plan. */
    public static final History NONE = new History(List.of(), List.of(), List.of(), List.of(), 0, 1, null);

    /** The uncut bars that stayed, those that went, and the new ones. */
    public record Changes(Bars kept, Bars removed, Bars added) {}
}
