package org.nanlcp.io.internal.options;

/** Who takes an option's value, and so where it may be given. All but the last are flags. */
public enum Scope {
    /** A single value of the job: also in a job file, the config's {@code [job]}, and a query. */
    FIELD,
    /** The job's stocks: also in a query. */
    STOCKS,
    /** The reader: also in a query. */
    HINT,
    /** The solver's settings: also in the config, and a query. */
    SEARCH,
    /** The choice of a plugin: also in the config's {@code [plugins]}. */
    PLUGIN,
    /** A file that adds to the job. */
    INPUT,
    /** What has happened since a plan was made. */
    PROGRESS,
    /** Where results go. */
    OUTPUT,
    /** How a command that solves goes about it. */
    RUN,
    /** Where settings and plugins come from. */
    CONFIG,
    /** One of the server's routes: in a query alone. */
    REQUEST
}
