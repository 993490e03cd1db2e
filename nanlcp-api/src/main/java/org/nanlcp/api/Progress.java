package org.nanlcp.api;

import java.time.Duration;

/**
 * A better plan or bound was found. The result is never worse than any such report. For a trade-off curve, each report
 * is about the one point that improved.
 *
 * @param stage the step or plugin that found it
 * @param cost the best cost so far; infinite until there is a plan
 * @param lowerBound no plan costs less
 */
public record Progress(String stage, double cost, double lowerBound, Duration elapsed) {}
