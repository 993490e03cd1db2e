package org.nanlcp.core.internal.coil.model;

/**
 * What the strips of one roll may add up to, in steps.
 *
 * @param capacity the most, with their kerfs
 * @param leastFill the least, without their kerfs
 * @param scrapFrom the least load that leaves too much for scrap and too little for an offcut
 * @param scrapTo the most such load; below the other if there is none
 */
public record Room(long capacity, long leastFill, long scrapFrom, long scrapTo) {

    boolean allows(long load, long fill) {
        return load <= capacity && fill >= leastFill && (load < scrapFrom || load > scrapTo);
    }

    /** Whether taking a strip out can break a rule. */
    boolean hasMinimum() {
        return leastFill > 0 || scrapFrom <= scrapTo;
    }
}
