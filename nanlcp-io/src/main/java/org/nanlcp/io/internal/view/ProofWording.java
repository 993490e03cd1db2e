package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;
import org.nanlcp.io.internal.words.Text;

/** What is proven of a plan, and what its search was still seeking, in a planner's words. */
final class ProofWording {
    private static final int MOST_NAMED = 4;

    private ProofWording() {}

    /** A plan that has all the patterns that it may have is compared only with plans of no more. */
    static String of(PlanView view) {
        Plan plan = view.plan;
        int count = plan.setups();
        boolean capped = plan.job().maxPatterns().equals(OptionalInt.of(count));
        String patterns = view.nouns.setups(count);
        if (plan.status() == Status.OPTIMAL) {
            return capped ? "least material with " + patterns : "proven optimal";
        }
        if (plan.lowerBound().signum() == 0 && plan.cost().signum() > 0) {
            return "no lower bound is known";
        }
        String best = view.orderView.partial().isPresent()
                ? "the cheapest plan that misses no more"
                : capped ? "the best with " + patterns : "optimal";
        return "within " + view.notation.percent(Math.ceil(plan.gap() * 1e4) / 1e4) + " of " + best + "; lower bound "
                + view.money.text(plan.lowerBound().setScale(2, RoundingMode.FLOOR)) + holders(view);
    }

    private static String holders(PlanView view) {
        List<String> gaps = view.plan.gapByMaterial().entrySet().stream()
                .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                .map(gap -> (gap.getKey().isEmpty() ? "the pieces with no material" : Text.printable(gap.getKey()))
                        + " (" + view.money.text(gap.getValue()) + ")")
                .toList();
        return gaps.isEmpty()
                ? ""
                : "; the gap is in " + String.join(", ", gaps.subList(0, Math.min(MOST_NAMED, gaps.size())))
                        + (gaps.size() > MOST_NAMED ? " and " + (gaps.size() - MOST_NAMED) + " more" : "");
    }

    /** Why the search ended. Once the cost is proven, it goes on only to save patterns. */
    static String ending(Plan plan) {
        String why = switch (plan.stopReason()) {
            case PROVEN, FINISHED -> "";
            case STALLED -> "ended when it no longer gained";
            case TIME -> "ended at the time limit";
            case WORK -> "ended at the work limit";
            case CANCELLED -> "was stopped";
        };
        if (plan.status() == Status.OPTIMAL) {
            return "the cost is proven"
                    + (why.isEmpty()
                            ? ""
                            : ", and a search for fewer " + Nouns.of(plan.job()).setup() + "s at that cost " + why);
        }
        return why.isEmpty() ? "the search ran all its steps" : "the search for a cheaper plan or a proof " + why;
    }
}
