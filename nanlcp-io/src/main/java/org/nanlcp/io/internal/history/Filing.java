package org.nanlcp.io.internal.history;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import org.nanlcp.api.Bars;

/**
 * What makes a plan a document.
 *
 * @param made the day on which this version was planned
 * @param withRack whether it was planned with a rack, on which its offcuts then belong
 * @param ticked those of its own bars that are marked as cut
 * @param headings those that the order gave its labels and materials, under {@code label} and {@code material}
 */
public record Filing(
        PlanId id, LocalDate made, boolean withRack, Bars ticked, History history, Map<String, String> headings) {
    /** That of a first plan, made now. */
    public static Filing first(PlanId id, boolean withRack, Map<String, String> headings) {
        return new Filing(id, today(), withRack, Bars.NONE, History.NONE, headings);
    }

    /** That of a re-plan, made now. */
    public Filing next(History later, boolean hasRack) {
        return new Filing(id.next(), today(), withRack || hasRack, Bars.NONE, later, headings);
    }

    /** Every bar that is cut, in this version or an earlier one. */
    public Bars done() {
        return CutBars.numbers(history.cut()).plus(ticked);
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }
}
