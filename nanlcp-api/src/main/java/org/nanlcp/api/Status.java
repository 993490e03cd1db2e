package org.nanlcp.api;

/** What is known about a job after a solve. */
public enum Status {
    /** A valid lower bound meets the plan's cost, setups included. A partial plan is also proven to miss the least. */
    OPTIMAL,
    /** The plan is valid; a cheaper one may exist. */
    FEASIBLE,
    /** It is proven that no plan exists. */
    INFEASIBLE,
    /** No plan was found, and none is ruled out. */
    UNKNOWN
}
