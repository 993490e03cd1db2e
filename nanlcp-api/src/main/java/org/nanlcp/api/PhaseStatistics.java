package org.nanlcp.api;

/**
 * What one phase of a search cost and gained, over all threads.
 *
 * @param name for people to read; a later release may have other phases
 * @param work in the units of {@link Settings#workLimit}
 * @param turns how often it ran
 * @param plans how often it found the first plan, a cheaper one, or one of equal cost and fewer patterns
 * @param saved by how much those plans lowered the cost
 * @param raised by how much it raised the lower bound
 */
public record PhaseStatistics(String name, long work, long turns, long plans, double saved, double raised) {
    /** The sums of both, under this one's name. */
    public PhaseStatistics plus(PhaseStatistics other) {
        return new PhaseStatistics(
                name,
                work + other.work,
                turns + other.turns,
                plans + other.plans,
                saved + other.saved,
                raised + other.raised);
    }
}
