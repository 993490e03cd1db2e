package org.nanlcp.io.internal.document;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.history.CutBars;
import org.nanlcp.io.internal.number.Decimals;

/** The stacks that done bars have begun. A re-plan's search does not know them, but they stand at the machine all the same. */
final class BegunStacks {
    private BegunStacks() {}

    /** A warning if they bring a re-plan's open stacks above its cap. */
    static Optional<String> pastCap(List<CutBars> done, Plan plan) {
        int cap = plan.job().maxOpenStacks().orElse(Integer.MAX_VALUE);
        Map<List<Object>, Integer> last = new HashMap<>();
        for (int index = 0; index < plan.patterns().size() && cap < Integer.MAX_VALUE; index++) {
            for (List<Object> stack : stacks(plan.patterns().get(index))) {
                last.put(stack, index);
            }
        }
        Set<List<Object>> open = done.stream()
                .flatMap(cut -> cut.pieces().stream().map(pieces -> stack(cut.material(), pieces.length())))
                .filter(last::containsKey)
                .collect(Collectors.toCollection(HashSet::new));
        int begun = open.size();
        for (int index = 0; index < plan.patterns().size() && begun > 0; index++) {
            open.addAll(stacks(plan.patterns().get(index)));
            if (open.size() > cap) {
                return Optional.of("with the " + (begun == 1 ? "stack" : begun + " stacks")
                        + " that done bars have begun, " + open.size() + " are open at bar "
                        + plan.bars(index).first(1) + ", and the cap is " + cap
                        + "; set a begun stack aside until its next bar");
            }
            Integer place = index;
            open.removeIf(stack -> place.equals(last.get(stack)));
        }
        return Optional.empty();
    }

    private static List<List<Object>> stacks(Pattern pattern) {
        return pattern.cuts().stream()
                .map(cut -> stack(pattern.material(), cut.length()))
                .toList();
    }

    private static List<Object> stack(@Nullable String material, BigDecimal length) {
        return List.of(Optional.ofNullable(material), Decimals.plain(length));
    }
}
