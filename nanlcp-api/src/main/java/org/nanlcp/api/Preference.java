package org.nanlcp.api;

/** What decides among plans of least cost. Unless remnants are preferred, the fewest of them come first. */
public enum Preference {
    /** The fewest patterns. */
    PATTERNS,
    /** The least scrap, then the fewest offcuts, then the longest, and only then the fewest patterns. */
    OFFCUTS,
    /** The least surplus, then the most remnants, then the shortest, and only then the fewest patterns. */
    REMNANTS
}
