package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.view.Summary.Fact;
import org.nanlcp.io.internal.words.Text;

/** A plan's setups and coils in words, and what they weigh. Patterns are given by their index. */
public final class CoilView {
    private final PlanView view;
    private final Plan plan;
    private final Scale weight;

    CoilView(PlanView view) {
        this.view = view;
        plan = view.plan;
        weight = view.scales.get(0);
    }

    /** The coils that a setup takes, such as "2 coils of 1250 mm (DC01)". */
    public String coilsOf(Setup setup) {
        Pattern first = plan.patterns().get(setup.first());
        return Nouns.counted(PlanView.rolls(plan.patterns().subList(setup.first(), setup.end())), "coil") + " of "
                + view.notation.withUnit(plan.stockOf(first).length())
                + (first.material() == null ? "" : " (" + Text.printable(first.material()) + ")");
    }

    /** The id that a coil bears in the yard; empty if it has none. */
    static Optional<String> id(Stock stock) {
        return StockName.detail(stock, StockName.ID).or(() -> StockName.of(stock));
    }

    /** Whether a stock's detail under this heading is its weight or run length, which the outputs state themselves. */
    static boolean isAmount(String heading) {
        return Heading.of(heading).is(Heading.Kind.WEIGHT, Heading.Kind.RUN);
    }

    /** What to put on: the coil's id, or else its width; and how many, if several. */
    public String name(int index) {
        Pattern pattern = plan.patterns().get(index);
        Stock stock = plan.stockOf(pattern);
        return Text.printable((pattern.repeat() > 1 ? pattern.repeat() + " x " : "")
                + (stock.isRemnant() ? "remnant " : "")
                + id(stock).orElseGet(() -> view.notation.withUnit(stock.length()))
                + view.bundles(pattern));
    }

    /** What one such coil weighs, and where it lies. */
    public List<String> particulars(int index) {
        Stock stock = stock(index);
        return Stream.concat(
                        amounts(stock, stock.length(), 1).stream(),
                        stock.details().entrySet().stream()
                                .filter(detail -> StockName.isPlace(detail.getKey()))
                                .map(detail -> place(detail.getKey(), detail.getValue())))
                .toList();
    }

    /** A bare number would not be taken for a place. */
    private static String place(String heading, String text) {
        return Text.printable(text.codePoints().anyMatch(Character::isLetter) ? text : heading + " " + text);
    }

    /** Such as "cross-cut into 3 parts of 4190 kg"; empty if the coil runs through. This holds on equal stock too. */
    public Optional<String> crossCut(int index) {
        long parts = plan.parts(index);
        return parts == 1
                ? Optional.empty()
                : Optional.of("cross-cut into " + parts + " parts"
                        + amounts(stock(index), stock(index).length(), parts)
                                .map(each -> " of " + each)
                                .orElse(""));
    }

    /** All that is to say of a coil beside its name and its strips, in one line. */
    public String inWords(int index, String separator) {
        List<String> said = new ArrayList<>(particulars(index));
        said.addAll(instructions(index));
        said.add(scrap(index));
        return String.join(separator, said);
    }

    /** A coil's cuts, each with its orders and what one strip weighs. */
    public List<String> strips(int index) {
        return plan.patterns().get(index).cuts().stream()
                .map(cut -> view.inWords(index, List.of(cut))
                        + amounts(stock(index), cut.length(), 1)
                                .map(each -> ", " + each + (cut.count() > 1 ? " each" : ""))
                                .orElse(""))
                .toList();
    }

    /** What the operator must do for this coil, beyond slitting it. */
    public List<String> instructions(int index) {
        Optional<String> trims =
                Optional.of(view.ownTrims(plan.patterns().get(index))).filter(own -> !own.isEmpty());
        return Stream.of(trims, crossCut(index), kept(index))
                .flatMap(Optional::stream)
                .toList();
    }

    /** What one coil loses, with its weight. */
    public String scrap(int index) {
        return "scrap " + view.notation.withUnit(scrap(plan.patterns().get(index)))
                + scrapWeight(index).map(amount -> ", " + weight.named(amount)).orElse("");
    }

    /** It is rounded as the coil's own weight is. */
    Optional<BigDecimal> scrapWeight(int index) {
        return weight.ofStrip(stock(index), scrap(plan.patterns().get(index)))
                .map(amount -> Scale.asFineAs(amount, stock(index).weight().orElseThrow()));
    }

    /** What one coil leaves to keep. */
    private Optional<String> kept(int index) {
        BigDecimal width = plan.offcut(plan.patterns().get(index));
        return width.signum() == 0
                ? Optional.empty()
                : Optional.of("back to stock " + view.notation.withUnit(width)
                        + amounts(stock(index), width, 1)
                                .map(amount -> ", " + amount)
                                .orElse(""));
    }

    /** The weight and run length of one of the equal parts of a strip, as far as its stock states them. */
    Optional<String> amounts(Stock stock, BigDecimal width, long parts) {
        return Scale.inWords(view.scales, stock, width, parts);
    }

    /** The width that one coil loses. */
    public BigDecimal scrap(Pattern pattern) {
        return plan.waste(pattern).subtract(plan.offcut(pattern));
    }

    /** What some width of each coil of these patterns weighs in all; empty unless all state a weight. */
    public Optional<BigDecimal> weigh(List<Pattern> patterns, Function<Pattern, BigDecimal> width) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Pattern pattern : patterns) {
            Optional<BigDecimal> one = weight.ofStrip(plan.stockOf(pattern), width.apply(pattern));
            if (one.isEmpty()) {
                return one;
            }
            sum = sum.add(one.get().multiply(BigDecimal.valueOf(pattern.repeat())));
        }
        return Optional.of(sum);
    }

    /** What all the coils weigh. */
    public Optional<BigDecimal> weightUsed() {
        return weigh(plan.patterns(), this::width).filter(all -> all.signum() > 0);
    }

    /** The scrap and what goes back to stock: by weight, or else as a share of the area. */
    List<Fact> losses() {
        List<Fact> facts = new ArrayList<>();
        Optional<BigDecimal> used = weightUsed();
        long kept = PlanView.rolls(plan.patterns().stream()
                .filter(pattern -> plan.offcut(pattern).signum() > 0)
                .toList());
        if (used.isPresent()) {
            BigDecimal scrap = weigh(plan.patterns(), this::scrap).orElseThrow();
            String share =
                    view.notation.percent(scrap.doubleValue() / used.get().doubleValue());
            facts.add(new Fact("Scrap", weight.text(scrap), share + " of the coils"));
        } else {
            facts.add(new Fact("Scrap", shareOfArea(this::scrap), "of the coils"));
        }
        if (kept > 0) {
            String amount = used.flatMap(any -> weigh(plan.patterns(), plan::offcut))
                    .map(weight::text)
                    .orElseGet(() -> shareOfArea(plan::offcut));
            facts.add(new Fact("To stock", amount, "in " + Nouns.counted(kept, "offcut")));
        }
        return facts;
    }

    /** Unless all coils state their run length, they are taken to be equally long. */
    private String shareOfArea(Function<Pattern, BigDecimal> width) {
        boolean known = plan.patterns().stream()
                .allMatch(pattern -> plan.stockOf(pattern).runLength().isPresent());
        Function<Pattern, BigDecimal> run = pattern ->
                plan.stockOf(pattern).runLength().filter(any -> known).orElse(BigDecimal.ONE);
        double all = plan.total(pattern -> width(pattern).multiply(run.apply(pattern)))
                .doubleValue();
        double part = plan.total(pattern -> width.apply(pattern).multiply(run.apply(pattern)))
                .doubleValue();
        return view.notation.percent(all == 0 ? 0 : part / all);
    }

    private BigDecimal width(Pattern pattern) {
        return plan.stockOf(pattern).length();
    }

    Stock stock(int index) {
        return plan.stockOf(plan.patterns().get(index));
    }
}
