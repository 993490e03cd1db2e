package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.api.Verdict;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.words.Text;

/** The headline facts of a plan or a curve, in words. */
public final class Summary {
    private Summary() {}

    /** One line of a summary: a figure, and what qualifies it. */
    public record Fact(String name, String figure, String detail) {}

    /** Cost, stock used, patterns, waste and surplus; and what is missing or delivered, where that can differ from the order. */
    public static List<Fact> headline(PlanView view) {
        Plan plan = view.plan;
        LengthNotation notation = view.notation;
        BigDecimal waste = plan.total(plan::waste);
        BigDecimal offcuts = plan.total(plan::offcut);
        double share = plan.patterns().isEmpty()
                ? 0
                : waste.doubleValue()
                        / plan.total(pattern -> plan.stockOf(pattern).length()).doubleValue();
        OrderView orders = view.orderView;
        String proof = plan.status() == Status.OPTIMAL
                ? "proven optimal"
                : "within " + notation.percent(Math.ceil(plan.gap() * 1e4) / 1e4)
                        + (orders.partial().isPresent() ? " of the cheapest plan that misses no more" : " of optimal")
                        + "; lower bound " + notation.rounded(plan.lowerBound().setScale(2, RoundingMode.FLOOR));
        String split = ": offcuts " + notation.format(offcuts) + ", scrap " + notation.format(waste.subtract(offcuts));
        BigDecimal setups = plan.cost().subtract(plan.materialCost()).subtract(plan.shortCost());
        String changes = (setups.signum() > 0 ? "costing " + notation.rounded(setups) + "; " : "") + plan.knifeMoves()
                + " knife moves; open stacks " + plan.openStacks();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Cost", notation.rounded(plan.cost()), proof),
                new Fact(
                        "Stock used",
                        Long.toString(plan.stockUsed()),
                        "costing " + notation.rounded(plan.materialCost())),
                new Fact("Patterns", Integer.toString(plan.patterns().size()), changes),
                new Fact(
                        "Waste",
                        notation.percent(share),
                        notation.withUnit(waste) + (plan.job().minOffcut().isPresent() ? split : "")),
                new Fact("Surplus", Long.toString(plan.surplus()), "pieces not ordered")));

        if (orders.missingPieces() > 0 || plan.shortCost().signum() > 0) {
            facts.add(new Fact(
                    "Missing",
                    Long.toString(orders.missingPieces()),
                    plan.job().partial()
                            ? "pieces not cut"
                            : "pieces short, within tolerance; costing " + notation.rounded(plan.shortCost())));
        }
        facts.addAll(orders.totals());
        return facts;
    }

    /** What a curve shows of a plan: the cost of its stock and its missing pieces. */
    public static BigDecimal curveCost(Plan plan) {
        return plan.materialCost().add(plan.shortCost());
    }

    /** The name of that cost. */
    public static String curveMeasure(Tradeoff curve) {
        return curve.points().stream().anyMatch(plan -> plan.shortCost().signum() > 0)
                ? "Stock and missing pieces"
                : "Material cost";
    }

    /** The saving, the rules, how it was solved and read. It names the plugins if the user chose any, or if verbose. */
    public static List<Fact> background(Plan plan, Outcome answer, boolean verbose) {
        LengthNotation notation = answer.notation();
        List<Fact> facts = new ArrayList<>();
        plan.start()
                .filter(Verdict::valid)
                .ifPresent(start -> facts.add(new Fact(
                        "Saving",
                        notation.rounded(start.cost().subtract(plan.cost())),
                        "the start plan costs " + notation.rounded(start.cost()) + ", with " + start.stockUsed()
                                + " stock and " + start.patternCount() + " patterns")));
        Job job = plan.job();
        if (job.kerf().signum() + job.trimStart().signum() + job.trimEnd().signum() > 0) {
            facts.add(new Fact(
                    "Allowing",
                    "kerf " + notation.withUnit(job.kerf()) + ", trims " + notation.format(job.trimStart()) + " and "
                            + notation.format(job.trimEnd()),
                    ""));
        }
        StringJoiner how = new StringJoiner("; ")
                .add("stop: " + plan.stopReason().name().toLowerCase(Locale.ROOT))
                .add("seed " + plan.seed());
        if (verbose || plan.userChosePlugins()) {
            plan.used().forEach((kind, ids) -> how.add(kind + " " + ids));
        }
        facts.add(new Fact(
                "Solved",
                "by " + plan.method() + " in "
                        + notation.number(BigDecimal.valueOf(plan.elapsed().toMillis() / 10, 2)) + " s",
                how.toString()));
        answer.notes().forEach(note -> facts.add(new Fact("Read", Text.printable(note), "")));
        return facts;
    }

    public static List<Fact> warnings(Plan plan, Outcome answer) {
        return answer.warningsWith(plan, Setting::label).stream()
                .map(warning -> new Fact("Warning", Text.printable(warning), ""))
                .toList();
    }

    public static Table curve(Tradeoff curve, LengthNotation notation) {
        List<Plan> points = curve.points();
        List<BigDecimal> costs = points.stream().map(Summary::curveCost).toList();
        List<Integer> all = IntStream.range(0, points.size()).boxed().toList();
        return new Table.Builder<>("Material against patterns", all)
                .column("Patterns", k -> points.get(k).patterns().size())
                .column("Stock used", k -> points.get(k).stockUsed())
                .column(curveMeasure(curve), costs::get, notation::rounded)
                .column("Saves", k -> k == 0 ? null : costs.get(k - 1).subtract(costs.get(k)), notation::rounded)
                .column("Proven", k -> points.get(k).status() == Status.OPTIMAL ? "yes" : "no")
                .column("Best for a setup cost of", k -> bestFor(curve, k, notation))
                .build();
    }

    private static String bestFor(Tradeoff curve, int index, LengthNotation notation) {
        return curve.bestFor(index)
                .map(r -> notation.rounded(r.from()) + (r.to() == null ? " and up" : " to " + notation.rounded(r.to())))
                .orElse("never");
    }
}
