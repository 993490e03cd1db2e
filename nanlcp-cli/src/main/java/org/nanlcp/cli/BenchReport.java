package org.nanlcp.cli;

import java.util.List;
import org.nanlcp.api.Plan;

/**
 * What {@code bench} prints for one setup cost. Each step returns the text that is due by then. A job stands for its
 * plans, in the order of the methods.
 */
interface BenchReport {
    String begin(String title);

    default String job(List<Plan> job) {
        return "";
    }

    /** Takes the jobs of a group for which each method has a plan. The last group is that of all jobs. */
    default String group(String name, List<List<Plan>> jobs) {
        return "";
    }

    default String end() {
        return "";
    }
}
