package org.nanlcp.io.internal.document;

import java.util.List;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;

/** How the orders that are left take the saw's news. Items are given by their index in the job as it is by then. */
interface OpenOrders {
    /** The pieces that can be cancelled. */
    long open(Job job, int index);

    /** The order once so many of those are cancelled. */
    Item cancelling(Job job, int index, long pieces);

    /**
     * The order once so many of its pieces are spoiled.
     *
     * @param from the stock of each, as far as that is known
     */
    Item recutting(Job job, int index, long pieces, List<Stock> from);

    /** An order that is met, so that the uncut bars which hold surplus of it can stay. */
    Item keepingSurplus(Job job, int index);
}
