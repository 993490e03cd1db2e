package org.nanlcp.io.internal.typed.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.nanlcp.io.internal.number.Orientation;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.typed.line.TypedEntry;
import org.nanlcp.io.internal.typed.line.TypedEntry.Joint;
import org.nanlcp.io.internal.typed.line.TypedLine;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/** Decides for a whole typed list which of two bare numbers is the length, or asks. */
public final class Direction {
    private final Account account;
    private final double stock;
    private final boolean swapsPlain;
    private final boolean swapsLeaning;

    private record Placed(TypedLine line, TypedEntry entry) {}

    public Direction(List<TypedLine> all, List<TypedLine> pieces, double stock, Account account) {
        this.account = account;
        this.stock = stock;
        List<Placed> plain = new ArrayList<>();
        List<Placed> leaning = new ArrayList<>();
        List<TypedEntry> marked = new ArrayList<>();
        for (TypedLine line : pieces) {
            for (TypedEntry entry : line.entries()) {
                if (entry.isBarePair()) {
                    (entry.joint() == Joint.LEANING ? leaning : plain).add(new Placed(line, entry));
                } else if (entry.count() != null && entry.joint() != Joint.LEANING) {
                    marked.add(entry);
                }
            }
        }
        Optional<Boolean> told =
                Optional.ofNullable(account.hints().get(Setting.TYPED)).map("quantity-first"::equals);
        Optional<Boolean> shown =
                marked.stream().map(TypedEntry::isCountFirst).distinct().count() == 1
                        ? Optional.of(marked.get(0).isCountFirst())
                        : Optional.empty();
        swapsPlain = told.or(() -> header(all)).orElseGet(() -> judge(plain, false, shown));
        swapsLeaning = !leaning.isEmpty()
                && told.filter(countFirst -> plain.isEmpty() || !isClear(leaning))
                        .map(countFirst -> countFirst != leaning.get(0).entry.isCountFirst())
                        .orElseGet(() -> judge(leaning, true, Optional.empty()));
    }

    /** The entry with its length where it belongs. The stock need not be written as the order is. */
    public TypedEntry of(TypedEntry entry, boolean ofStock) {
        if (entry.isBarePair() && (ofStock || account.hints().is(Setting.TYPED, "larger"))) {
            return entry.length().value() == entry.largest() ? entry : entry.swapped();
        }
        return entry.isBarePair() && (entry.joint() == Joint.LEANING ? swapsLeaning : swapsPlain)
                ? entry.swapped()
                : entry;
    }

    /** What the summary should add. */
    public String remark() {
        return swapsPlain ? ", quantity before length" : "";
    }

    /** Whether a line such as "Qty x Length" puts the count first. */
    private static Optional<Boolean> header(List<TypedLine> lines) {
        return lines.stream()
                .takeWhile(line -> !line.isFirm())
                .map(TypedLine::words)
                .filter(words -> words.size() <= 5
                        && words.isKnown()
                        && words.has(Concept.LENGTH, Concept.WIDTH)
                        && words.has(Concept.QUANTITY, Concept.PIECES)
                        && !words.has(Concept.AND))
                .findFirst()
                .map(Direction::startsWithCount);
    }

    private static boolean startsWithCount(Phrase header) {
        return header.terms().stream()
                .takeWhile(term -> !term.isAny(Concept.LENGTH, Concept.WIDTH))
                .anyMatch(term -> term.isAny(Concept.QUANTITY, Concept.PIECES));
    }

    private boolean isClear(List<Placed> pairs) {
        Orientation.Verdict verdict = orientation(pairs).judge(stock, true);
        return verdict == Orientation.Verdict.AS_PRESUMED || verdict == Orientation.Verdict.SWAPPED;
    }

    /**
     * Whether to swap.
     *
     * @param shown whether the lines with marks all put the count first, if they agree
     */
    private boolean judge(List<Placed> pairs, boolean signed, Optional<Boolean> shown) {
        if (pairs.isEmpty()) {
            return false;
        }
        Orientation orientation = orientation(pairs);
        Orientation.Verdict verdict = orientation.judge(stock, signed);
        boolean open = verdict == Orientation.Verdict.CLOSE_CALL
                || (verdict == Orientation.Verdict.AS_PRESUMED && orientation.ratio() > 1 && shown.orElse(false));
        // "Shelf 2 800" is no count before a length.
        boolean numbered = verdict == Orientation.Verdict.SWAPPED
                && pairs.stream().allMatch(pair -> pair.entry.labelFirst() && pair.entry.joint() == Joint.LOOSE)
                && pairs.size() > 1
                && countsOn(pairs.get(0).entry, pairs.get(1).entry);
        if (open && shown.isPresent()) {
            return shown.get();
        }
        if (open || numbered || verdict == Orientation.Verdict.MIXED) {
            ask(pairs.get(orientation.strangest()), verdict == Orientation.Verdict.MIXED);
        }
        return verdict == Orientation.Verdict.SWAPPED;
    }

    private static boolean countsOn(TypedEntry first, TypedEntry second) {
        double number = first.length().value();
        return second.length().value() == number + 1
                && (number == 1 || first.label().equals(second.label()));
    }

    private static Orientation orientation(List<Placed> pairs) {
        Orientation orientation = new Orientation();
        pairs.forEach(pair -> orientation.add(
                pair.entry.length().value(),
                Objects.requireNonNull(pair.entry.count()).value()));
        return orientation;
    }

    private void ask(Placed pair, boolean mixed) {
        TypedEntry inOrder = pair.entry.isCountFirst() ? pair.entry.swapped() : pair.entry;
        String first = inOrder.length().text();
        String second = Objects.requireNonNull(inOrder.count()).text();
        Doubt doubt = new Doubt(
                        account.hints(), pair.line.row().place() + ": " + Text.quoted(pair.line.text()) + " may be")
                .or(second + " pieces of " + first, Setting.TYPED, "length-first")
                .or(first + " pieces of " + second, Setting.TYPED, "quantity-first");
        String both = "one of lines in both orders, in each of which the larger number is the length";
        account.problem(mixed ? doubt.or(both, Setting.TYPED, "larger") : doubt);
    }
}
