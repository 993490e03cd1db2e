package org.nanlcp.store;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.number.Unit;

/** What a planner may not expect of the rack when a plan is saved. */
final class RackWarnings {
    private RackWarnings() {}

    /** Of the rack as it is before that. */
    static List<String> before(PlanVersion document, RemnantTable rack) {
        Plan plan = document.plan;
        List<Pattern> leaving = plan.patterns().stream()
                .filter(pattern -> plan.offcut(pattern).signum() > 0)
                .toList();
        boolean touchesRack = !leaving.isEmpty()
                || plan.patterns().stream()
                        .anyMatch(pattern -> plan.stockOf(pattern).isRemnant());
        Unit own = document.notation.unit();
        List<String> warnings = new ArrayList<>();
        if (touchesRack && own != null && rack.withoutUnit() > 0) {
            warnings.add("the rack's lengths have no unit, so they are taken to be in " + own.symbol()
                    + ", as this plan's are");
        }
        if (touchesRack && own == null) {
            rack.unit()
                    .ifPresent(unit -> warnings.add("the plan's lengths have no unit, so the rack takes them to be in "
                            + unit + ", as its own are"));
        }
        if (leaving.stream().anyMatch(pattern -> pattern.material() == null) && rack.hasMaterials()) {
            warnings.add("its offcuts name no material, so any order may take them from the rack");
        }
        return warnings;
    }

    /** Two plans may have come with the same remnant, and with no id nothing shows that. */
    static Stream<String> lookalikes(Sql sql, long plan) {
        return new RemnantTable(sql)
                .where("""
                        brought_by <> ?1 AND quantity > 0 AND id = 'N' || key AND (length, ifnull(material, ''), details) IN (
                          SELECT length, ifnull(material, ''), details FROM remnant WHERE brought_by = ?1 AND id = 'N' || key)""", plan).stream()
                        .flatMap(row -> new PlanTable(sql)
                                .holding(row.key()).stream()
                                        .map(holder -> "a remnant like its own, "
                                                + row.remnant().inWords() + ", is reserved for " + holder.inWords()
                                                + "; check that there are two, or keep them on the saved rack"));
    }
}
