package org.nanlcp.api;

import java.util.Set;

/** What a saved plan needs of a solver. {@code Nanlcp} implements it for nanlcp-io's {@code PlanFile}; plugins do not. */
public interface Planner {
    /**
     * Checks and costs a plan as it was stored, and solves nothing. Its running order stays, and so do its bar numbers
     * and deliveries wherever they fit its patterns. Its bound is taken on trust, so give 0 unless it holds for this job.
     *
     * @throws BrokenPlanException if it breaks a rule
     */
    Plan review(Plan stored);

    /**
     * Plans on from the bars that are not cut yet. The bound and the status speak of the job alone, so a plan that
     * pays for keeping a bar is not optimal.
     *
     * @throws InvalidInputException if a locked bar cannot stay
     */
    Plan replan(OpenBars open, Monitor monitor);

    /**
     * What a new plan starts from.
     *
     * @param plan the job that is left, and the uncut bars with their numbers and deliveries; they need not meet that job
     * @param locked the bars that must stay
     * @param settled the materials in which nothing has changed, with the empty text for none. They keep their bars and
     *     get no more, unless that leaves no plan
     * @param lastBar new bars are numbered from the next one on
     * @param minRun the shortest run that may be begun; the job's own is lower if a run is under way
     */
    record OpenBars(Plan plan, Bars locked, Set<String> settled, long lastBar, long minRun) {}
}
