package org.nanlcp.api;

import java.time.Duration;

/**
 * A better plan or bound was found.
 *
 * @param stage the step or plugin that found it
 * @param cost the best cost so far; infinite until there is a plan
 * @param lowerBound no plan costs less
 */
public record Progress(String stage, double cost, double lowerBound, Duration elapsed) {}
