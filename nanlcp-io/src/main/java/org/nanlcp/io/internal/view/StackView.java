package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Item;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.io.internal.history.CutBars;

/** When each stack opens and closes. It is empty unless the job caps the open stacks, or is sequenced by them. */
public final class StackView {
    private static final int MOST_NAMED = 4;

    /** In the order in which they open. */
    public final List<Stack> stacks = new ArrayList<>();

    private final PlanView view;
    private final Map<Integer, List<Stack>> opening;
    private final Map<Integer, List<Stack>> closing;
    private final int[] open;

    /**
     * The pieces of one material and length.
     *
     * @param opens the number of the first setup that cuts them
     * @param closes that of the last
     * @param place where it can stand, from 1; no two open stacks have the same, and there are no more than are ever open
     */
    public record Stack(@Nullable String material, BigDecimal length, int opens, int closes, int place) {}

    StackView(PlanView view) {
        this.view = view;
        Plan plan = view.plan;
        boolean wanted = plan.job().maxOpenStacks().isPresent() || plan.sequence() == Settings.Sequence.OPEN_STACKS;
        List<Integer> takenUntil = new ArrayList<>();
        open = new int[plan.setups() + 1];
        for (Stack span : wanted ? spans(plan) : List.<Stack>of()) {
            int place = 0;
            while (place < takenUntil.size() && takenUntil.get(place) >= span.opens) {
                place++;
            }
            if (place == takenUntil.size()) {
                takenUntil.add(0);
            }
            takenUntil.set(place, span.closes);
            stacks.add(new Stack(span.material, span.length, span.opens, span.closes, place + 1));
            for (int setup = span.opens; setup <= span.closes; setup++) {
                open[setup]++;
            }
        }
        opening = stacks.stream().collect(Collectors.groupingBy(Stack::opens));
        closing = stacks.stream().collect(Collectors.groupingBy(Stack::closes));
    }

    private static List<Stack> spans(Plan plan) {
        Map<List<@Nullable Object>, Stack> spans = new LinkedHashMap<>();
        for (int index = 0; index < plan.patterns().size(); index++) {
            Pattern pattern = plan.patterns().get(index);
            int setup = plan.setupOf(index) + 1;
            for (Cut cut : pattern.cuts()) {
                spans.merge(
                        key(pattern.material(), cut.length()),
                        new Stack(pattern.material(), cut.length(), setup, setup, 0),
                        (first, last) -> new Stack(first.material, first.length, first.opens, setup, 0));
            }
        }
        return List.copyOf(spans.values());
    }

    private static List<@Nullable Object> key(@Nullable String material, BigDecimal length) {
        return Arrays.asList(material, length.stripTrailingZeros());
    }

    /** How many are open during the setup of this number. */
    public int openAt(int setup) {
        return open[setup];
    }

    /** The most that are open, with the cap. */
    String count() {
        return view.plan.openStacks() + cap(" of at most ");
    }

    private String cap(String words) {
        return view.plan.job().maxOpenStacks().stream()
                .mapToObj(most -> words + most)
                .collect(Collectors.joining());
    }

    /** What happens to the stacks at the setup of this number, in one line. */
    public Optional<String> at(int setup) {
        if (stacks.isEmpty()) {
            return Optional.empty();
        }
        StringJoiner line = new StringJoiner("; ", "Stacks: ", "");
        Optional.ofNullable(opening.get(setup)).ifPresent(some -> line.add("start " + lengths(some)));
        line.add(open[setup] + cap(" of ") + " open");
        Optional.ofNullable(closing.get(setup)).ifPresent(some -> line.add("then close " + lengths(some)));
        return Optional.of(line.toString());
    }

    private String lengths(List<Stack> some) {
        return some.stream()
                .map(stack -> view.notation.format(stack.length))
                .collect(Collectors.joining(view.notation.hasDecimalComma() ? " / " : ", "));
    }

    Table table() {
        Map<List<@Nullable Object>, List<String>> names = new LinkedHashMap<>();
        for (int index = 0; index < view.plan.job().items().size() && !stacks.isEmpty(); index++) {
            Item item = view.plan.job().items().get(index);
            if (item.id().isPresent() && view.plan.produced(index) > 0) {
                names.computeIfAbsent(key(item.material().orElse(null), item.length()), key -> new ArrayList<>())
                        .add(CutBars.partName(view.plan.job(), index));
            }
        }
        String setup = view.nouns.setup();
        return new Table.Builder<>("Stacks", stacks)
                .column(view.nouns.length(), Stack::length, view.notation::format)
                .column("Opens at " + setup, Stack::opens)
                .column("Closes after", Stack::closes)
                .column("Place", Stack::place)
                .column("Material", Stack::material)
                .column(
                        "Order",
                        stack -> some(
                                Objects.requireNonNullElse(names.get(key(stack.material, stack.length)), List.of())))
                .build();
    }

    private static String some(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
