package org.nanlcp.core.internal.solve;

import org.nanlcp.core.internal.sequence.Cutting;

/**
 * What a solve of yards goes on from, beside the job's own start plan. Each pattern obeys the rules for one roll, and
 * together they pass no order's upper limit and no stock's quantity.
 *
 * @param start it need not meet the orders, and holds the locked patterns
 * @param locked the rolls that every plan keeps as they are
 */
public record Given(Cutting start, Cutting locked) {
    public static final Given NOTHING = new Given(Cutting.NOTHING, Cutting.NOTHING);
}
