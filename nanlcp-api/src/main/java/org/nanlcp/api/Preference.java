package org.nanlcp.api;

/** What decides among plans of least cost. */
public enum Preference {
    /** The fewest patterns. */
    PATTERNS,
    /** The least scrap, then the fewest offcuts, then the longest, and only then the fewest patterns. */
    OFFCUTS
}
