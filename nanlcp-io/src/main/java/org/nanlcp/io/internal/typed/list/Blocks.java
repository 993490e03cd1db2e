package org.nanlcp.io.internal.typed.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.io.internal.typed.line.TypedEntry;
import org.nanlcp.io.internal.typed.line.TypedLine;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** Finds the runs of entries that add no pieces, however well each line reads: the stock, and a plan made by hand. */
public final class Blocks {
    static final String STOCK = "part of a list of stock";
    static final String PLAN = "part of a plan that repeats the pieces";

    private static final Phrase NO_TITLE = Phrase.of("");
    private static final int MOST_TITLE_WORDS = 5;

    /** The lines from one index up to another. A title holds until the next that is more than a material. */
    private record Block(int from, int to, Phrase title) {}

    private final Layout list;
    private final List<Verdict> verdicts;
    private final List<Block> blocks = new ArrayList<>();

    private Blocks(Layout list, List<Verdict> verdicts) {
        this.list = list;
        this.verdicts = new ArrayList<>(verdicts);
        Phrase title = NO_TITLE;
        for (int index = 0; index < verdicts.size(); index++) {
            TypedLine line = list.lines.get(index);
            // Once its block is skipped, a title heads nothing.
            title = list.hints.skips(line.number() - 1) && !list.isEntry(index - 1) ? NO_TITLE : title;
            if (!verdicts.get(index).isRead()) {
                title = titleAfter(title, index);
            } else if (opensWithBar(line)) {
                blocks.add(new Block(index, index + 1, line.words()));
            } else {
                boolean runsOn = !blocks.isEmpty() && blocks.get(blocks.size() - 1).to == index && list.adjoins(index);
                blocks.add(new Block(runsOn ? blocks.remove(blocks.size() - 1).from : index, index + 1, title));
            }
        }
    }

    /** The lines' verdicts, with those of such blocks replaced. */
    public static List<Verdict> review(Layout list, List<Verdict> verdicts) {
        Blocks all = new Blocks(list, verdicts);
        if (all.blocks.size() > 1 && !list.hints.isOfStock()) {
            all.findPlans(all.blocks.stream()
                    .filter(block -> !all.takesAsStock(block))
                    .toList());
        }
        return all.verdicts;
    }

    /** "Bar 1: 2400, 2400, 1100" */
    static boolean namesBar(Phrase words) {
        return words.startsWith(Concept.BAR, Concept.STOCK)
                && words.terms().stream()
                        .skip(1)
                        .limit(2)
                        .anyMatch(term -> term.word().matches("\\d\\d?"));
    }

    private static boolean opensWithBar(TypedLine line) {
        String word = Text.firstWord(line.body());
        boolean numbered = !word.isEmpty() && Text.hasDigit(line.first().label());
        return numbered && Vocabulary.is(word, Concept.BAR, Concept.STOCK) && namesBar(line.words());
    }

    /** A remark changes no title, and nor does a material under one of the stock. */
    private Phrase titleAfter(Phrase above, int index) {
        TypedLine line = list.lines.get(index);
        Phrase words = Phrase.of(line.body());
        boolean brief = words.size() <= MOST_TITLE_WORDS && !line.endsSentence();
        if (verdicts.get(index).kind() != Verdict.Kind.TEXT
                || (isOfStock(above) && Description.of(line.body()).isOnlyMaterial())) {
            return above;
        }
        return brief || list.isSetOff(index) ? words : NO_TITLE;
    }

    /** Whether the block is no part of the order, or may not be. */
    private boolean takesAsStock(Block block) {
        Phrase title = block.title;
        boolean brief = title.size() <= MOST_TITLE_WORDS && !title.any(Phrase.Term::isNumber);
        boolean plain = brief && title.has(Concept.STOCK, Concept.ON_HAND) && title.unknownWords() <= title.size() / 2;
        if (plain && !title.has(Concept.CUT, Concept.PART, Concept.SUBSTANCE)) {
            return overrule(block, new Verdict(Verdict.Kind.STOCK, ""));
        }
        double most = entries(block).mapToDouble(TypedEntry::size).max().orElse(0);
        boolean longest = most >= list.longest;
        boolean says = isOfStock(title)
                && (brief || longest)
                && !blocks.get(0).title.equals(blocks.get(blocks.size() - 1).title);
        // A title that says nothing known leaves it to the figures.
        boolean open = (!title.isKnown() || title.has(Concept.STOCK_OR_ORDER, Concept.BAR))
                && !title.has(Concept.PART, Concept.PLACE, Concept.ORDER, Concept.REQUEST)
                && entries(block).noneMatch(entry -> Phrase.of(entry.label()).has(Concept.PART));
        boolean round = most % 500 == 0 || most % 600 == 0 || (most < 500 && most % 6 == 0);
        boolean likely = most == list.stock || (longest && round);
        boolean opensWithStock = list.lines.get(block.from).first().size() == list.stock;
        int byFigures = !likely ? 0 : says || (open && opensWithStock) ? Verdict.STRONG : open ? Verdict.SLIGHT : 0;
        return overrule(block, Verdict.of((says ? Verdict.STRONG : 0) + byFigures, STOCK));
    }

    /** "Bars to use" and "I have" are, but "Use oak" is not. */
    private static boolean isOfStock(Phrase title) {
        boolean ofMaterial = title.has(Concept.SUBSTANCE, Concept.SHAPE_CODE) || title.any(Phrase.Term::isNumber);
        boolean says = title.has(Concept.STOCK, Concept.ON_HAND) || (title.has(Concept.SUPPLY) && !ofMaterial);
        return says && !title.has(Concept.REQUIRED, Concept.ORDER, Concept.MAKE, Concept.NOTE);
    }

    /** A plan adds up to the block above it, or to all since the last plan. Sums of hashes find that in one pass. */
    private void findPlans(List<Block> order) {
        long[] sums = new long[order.size() + 1];
        long[] counts = new long[order.size() + 1];
        Map<Long, Integer> ends = new HashMap<>();
        for (int k = 0; k < order.size(); k++) {
            sums[k + 1] =
                    sums[k] + entries(order.get(k)).mapToLong(Blocks::hash).sum();
            counts[k + 1] = counts[k] + entries(order.get(k)).count();
            ends.put(sums[k + 1], k + 1);
        }
        Set<Double> listed = new HashSet<>();
        int start = 0;
        int planEnd = 0;
        for (int k = 0; k < order.size(); k++) {
            Block block = order.get(k);
            if (k > start) {
                int base = ends.containsKey(2 * sums[k] - sums[start]) ? start : k - 1;
                int end = ends.getOrDefault(2 * sums[k] - sums[base], 0);
                // Entries that only repeat those above, one for one, are a second gate.
                boolean copies = counts[end] - counts[k] == counts[k] - counts[base];
                planEnd = end > k && (!copies || isOfPlan(block.title)) ? end : planEnd;
                start = Math.max(start, planEnd);
            }
            boolean says = isOfPlan(block.title) && entries(block).allMatch(entry -> listed.contains(entry.size()));
            boolean named = !says
                    && !block.title.has(Concept.BAR, Concept.LENGTH)
                    && block.title.has(Concept.PART, Concept.PLACE, Concept.SUBSTANCE, Concept.SHAPE);
            int points = (k >= planEnd ? 0 : named ? Verdict.SLIGHT : Verdict.STRONG) + (says ? Verdict.STRONG : 0);
            if (!overrule(block, Verdict.of(points, PLAN)) && !isOfPlan(block.title)) {
                entries(block).forEach(entry -> listed.add(entry.size()));
            }
        }
    }

    private static boolean isOfPlan(Phrase title) {
        boolean ofOneBar = title.has(Concept.FROM, Concept.MATERIAL) && title.has(Concept.LENGTH, Concept.BAR);
        return ofOneBar || title.has(Concept.PLAN, Concept.SUMMARY, Concept.TOTAL) || namesBar(title);
    }

    private static long hash(TypedEntry entry) {
        return Math.round(entry.pieces()) * new SplittableRandom(Double.doubleToLongBits(entry.size())).nextLong();
    }

    private Stream<TypedEntry> entries(Block block) {
        return list.lines.subList(block.from, block.to).stream()
                .mapMulti((line, entries) -> line.entries().forEach(entries));
    }

    /** Gives the verdict to each line that the user has not settled, and tells whether it keeps them from the order. */
    private boolean overrule(Block block, Verdict verdict) {
        IntStream.range(block.from, block.to)
                .filter(index -> verdict.kind() != Verdict.Kind.PIECES
                        && !list.hints.keeps(list.lines.get(index).number()))
                .forEach(index -> verdicts.set(index, verdict));
        return !verdict.isRead() || verdict.kind() == Verdict.Kind.STOCK;
    }
}
