package org.nanlcp.io.internal.typed;

import java.util.Optional;
import org.nanlcp.io.internal.typed.LineRoles.Role;
import org.nanlcp.io.internal.typed.Token.Tag;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;

/** Judges a line with a length alone, or two numbers and no sign between them. It may be a date or an address. */
final class WeakLines {
    private static final int MOST_LABEL_WORDS = 4;

    private final Surroundings list;

    WeakLines(Surroundings list) {
        this.list = list;
    }

    Role role(int index) {
        Line line = list.lines.get(index);
        Entry entry = line.first();
        Phrase words = Phrase.of(entry.label());
        boolean touches = list.follows(index)
                || (list.heads(index) && list.lines.get(index + 1).number() == line.number() + 1);
        boolean measured =
                entry.length().is(Tag.LENGTH) && !entry.length().text().matches("[\\d/]+");
        boolean likely = measured || entry.largest() >= Surroundings.SHORTEST * list.longest;
        if (index > list.signOff || list.isAside(line.words())) {
            return index > list.signOff && measured ? Role.DOUBTFUL : Role.TEXT;
        }
        if (words.has(Concept.ASSEMBLIES, Concept.CAVEAT, Concept.NEGATION) && !list.hints.isOfStock()) {
            return likely ? Role.DOUBTFUL : Role.UNREADABLE;
        }
        // "From 6 m bars" and "Length 6000" are about the stock.
        if (entry.count() == null && !list.hints.isOfStock() && !words.has(Concept.PART)) {
            Phrase all = Phrase.of(line.body());
            if (all.has(Concept.STOCK)
                    || (all.has(Concept.PIECES, Concept.COUNTED) && !all.has(Concept.LABEL) && list.anyFirm)) {
                return Role.TEXT;
            }
            if (entry.length().value() == list.stock && (index < list.firstEntry || all.size() > 2) && list.anyFirm) {
                return index < list.firstEntry && all.size() > 1 ? Role.TEXT : Role.DOUBTFUL;
            }
        }
        if ((entry.label().isEmpty() && list.oddities.isSum(index)) || list.oddities.isSizeOfWhole(index)) {
            return Role.DOUBTFUL;
        }
        if (entry.count() == null && list.lines.size() > 1) {
            Optional<Role> role = notALength(index, measured);
            if (role.isPresent()) {
                return role.get();
            }
        }
        if (entry.label().isEmpty() || list.lines.size() == 1) {
            return likely || entry.count() != null ? Role.PIECES : Role.DOUBTFUL;
        }
        boolean street = words.size() > 1 && words.endsWith(Concept.STREET);
        boolean named = words.has(Concept.PART) && !words.has(Concept.ADDRESS) && !street;
        boolean elsewhere = !named
                && (street
                        || words.has(Concept.MONTH, Concept.ADDRESS, Concept.NOTE, Concept.FIGURE, Concept.MAX)
                        || (entry.largest() > list.stock && !touches && !measured));
        if (entry.count() != null) {
            boolean plain = (!entry.labelFirst() || list.labelsFirst)
                    && (words.size() <= 2 * MOST_LABEL_WORDS
                            || Description.of(entry.label()).hasSection());
            return plain && (touches || (likely && !elsewhere && words.unknownWords() < 2))
                    ? Role.PIECES
                    : elsewhere && (entry.labelFirst() || !list.follows(index)) ? Role.TEXT : Role.DOUBTFUL;
        }
        if (list.isSetOff(index) || isMaterialHeading(index, entry)) {
            return Role.TEXT;
        }
        if (elsewhere || !likely) {
            return list.follows(index) && !entry.labelFirst() && (likely || !elsewhere) ? Role.DOUBTFUL : Role.TEXT;
        }
        // "plenty at 400" lacks its count.
        if (line.signed() && !named) {
            return Role.DOUBTFUL;
        }
        return words.size() > MOST_LABEL_WORDS
                ? (touches || measured ? Role.DOUBTFUL : Role.TEXT)
                : labelled(index, named || measured, touches);
    }

    /** The role of a number with no count, if its words make it an order's number, a heading's or a count. */
    private Optional<Role> notALength(int index, boolean measured) {
        Line line = list.lines.get(index);
        Entry entry = line.first();
        Phrase words = Phrase.of(line.body());
        boolean worded = Character.isLetter(line.body().charAt(0));
        boolean ofOrder = worded
                && words.has(Concept.ORDER)
                && words.unknownWords() == 0
                && !words.has(Concept.PART, Concept.REQUIRED);
        if ((list.isSetOff(index) && list.heads(index))
                || (!measured && (ofOrder || words.endsWith(Concept.FASTENER)))) {
            return Optional.of(Role.TEXT);
        }
        // "List 4711" and "Gate 1200 wide" above the list, and "15 mm conduit" above a group.
        boolean title = index < list.firstEntry
                && worded
                && !words.has(Concept.UNLIMITED)
                && (entry.label().isEmpty()
                        ? !measured
                        : entry.length().is(Tag.LENGTH)
                                && Phrase.of(entry.label()).isOnly(Concept.PLACE)
                                && !list.labelsFirst);
        boolean size = list.anyFirm
                && measured
                && list.heads(index)
                && entry.largest() < 5 * Surroundings.SHORTEST * list.longest
                && words.unknownWords() > 0
                && !words.has(Concept.PART)
                && !isMaterialHeading(index, entry);
        return title || size ? Optional.of(Role.DOUBTFUL) : Optional.empty();
    }

    /** "12mm rebar" or "Pipe 50", above pieces that are far longer. */
    private boolean isMaterialHeading(int index, Entry entry) {
        return list.heads(index)
                && Description.of(list.lines.get(index).body()).mayHaveSection()
                && (entry.largest() < 5 * Surroundings.SHORTEST * list.longest
                        || (list.longest < 20 && entry.length().text().endsWith("mm")));
    }

    /** A likely length alone, with a label of a few words. */
    private Role labelled(int index, boolean evident, boolean touches) {
        Entry entry = list.lines.get(index).first();
        if (!entry.labelFirst()) {
            return evident || (touches && index >= list.firstEntry) ? Role.PIECES : Role.DOUBTFUL;
        }
        if (list.follows(index)) {
            return evident || list.labelsFirst ? Role.PIECES : Role.DOUBTFUL;
        }
        boolean year = entry.length().text().matches("20[2-9]\\d") && index == 0;
        if (entry.length().is(Tag.LENGTH) || (evident && list.labelsFirst && !year)) {
            return Role.PIECES;
        }
        if (year || (!list.labelsFirst && !evident && (list.heads(index) || index < list.firstEntry))) {
            return Role.TEXT;
        }
        return list.labelsFirst && !list.anyFirm && touches ? Role.PIECES : Role.DOUBTFUL;
    }
}
