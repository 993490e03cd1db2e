package org.nanlcp.io.internal.typed;

import org.nanlcp.io.internal.typed.LineRoles.Role;
import org.nanlcp.io.internal.typed.Token.Tag;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;

/** Judges a line with a length alone, or two numbers and no sign between them. It may be a date or an address. */
final class WeakLine {
    private static final int MOST_LABEL_WORDS = 4;

    /** A number below this share of the longest piece may be the size of a section. */
    private static final double LARGEST_SIZE = 5 * Surroundings.SHORTEST;

    /** A list whose longest piece is below this is not in millimetres. */
    private static final int LEAST_IN_MILLIMETRES = 20;

    private final Surroundings list;
    private final int index;
    private final TypedLine line;
    private final TypedEntry entry;
    private final Phrase label;

    WeakLine(Surroundings list, int index) {
        this.list = list;
        this.index = index;
        line = list.lines.get(index);
        entry = line.first();
        label = Phrase.of(entry.label());
    }

    Role role() {
        if (index > list.signOff || list.isAside(line.words())) {
            return index > list.signOff && isMeasured() ? Role.DOUBTFUL : Role.TEXT;
        }
        if (label.has(Concept.ASSEMBLIES, Concept.CAVEAT, Concept.NEGATION) && !list.hints.isOfStock()) {
            return isLikelyLength() ? Role.DOUBTFUL : Role.UNREADABLE;
        }
        // "From 6 m bars" and "Length 6000" are about the stock.
        if (entry.count() == null && !list.hints.isOfStock() && !label.has(Concept.PART)) {
            Phrase all = Phrase.of(line.body());
            boolean countsPieces = all.has(Concept.PIECES, Concept.COUNTED) && !all.has(Concept.LABEL);
            if (all.has(Concept.STOCK) || (countsPieces && list.anyFirm)) {
                return Role.TEXT;
            }
            boolean standsApart = isAboveList() || all.size() > 2;
            if (entry.length().value() == list.stock && standsApart && list.anyFirm) {
                return isAboveList() && all.size() > 1 ? Role.TEXT : Role.DOUBTFUL;
            }
        }
        if ((entry.label().isEmpty() && list.outliers.isSum(index)) || list.outliers.isSizeOfWhole(index)) {
            return Role.DOUBTFUL;
        }
        if (entry.count() == null && list.lines.size() > 1) {
            if (isHeadingOrReference()) {
                return Role.TEXT;
            }
            if (mayBeTitle() || mayBeSizeOfGroup()) {
                return Role.DOUBTFUL;
            }
        }
        if (entry.label().isEmpty() || list.lines.size() == 1) {
            return isLikelyLength() || entry.count() != null ? Role.PIECES : Role.DOUBTFUL;
        }
        boolean street = label.size() > 1 && label.endsWith(Concept.STREET);
        boolean namesPart = label.has(Concept.PART) && !label.has(Concept.ADDRESS) && !street;
        boolean otherTopic =
                street || label.has(Concept.MONTH, Concept.ADDRESS, Concept.NOTE, Concept.FIGURE, Concept.MAX);
        boolean strayNumber = entry.largest() > list.stock && !touchesEntry() && !isMeasured();
        boolean offTopic = !namesPart && (otherTopic || strayNumber);
        return entry.count() != null ? counted(offTopic) : uncounted(namesPart, offTopic);
    }

    /** Two numbers with a label. */
    private Role counted(boolean offTopic) {
        boolean laidOutAsList = !entry.labelFirst() || list.labelsFirst;
        boolean noSentence = label.size() <= 2 * MOST_LABEL_WORDS
                || Description.of(entry.label()).hasSection();
        boolean convincesAlone = isLikelyLength() && !offTopic && label.unknownWords() < 2;
        if (laidOutAsList && noSentence && (touchesEntry() || convincesAlone)) {
            return Role.PIECES;
        }
        return offTopic && !continuesList() ? Role.TEXT : Role.DOUBTFUL;
    }

    /** One number with a label. */
    private Role uncounted(boolean namesPart, boolean offTopic) {
        if (list.isSetOff(index) || isMaterialHeading()) {
            return Role.TEXT;
        }
        if (offTopic || !isLikelyLength()) {
            boolean twiceUnlikely = offTopic && !isLikelyLength();
            return continuesList() && !twiceUnlikely ? Role.DOUBTFUL : Role.TEXT;
        }
        // "plenty at 400" lacks its count.
        if (line.signed() && !namesPart) {
            return Role.DOUBTFUL;
        }
        if (label.size() > MOST_LABEL_WORDS) {
            return touchesEntry() || isMeasured() ? Role.DOUBTFUL : Role.TEXT;
        }
        return labelled(namesPart || isMeasured());
    }

    /** A likely length alone, with a label of a few words. */
    private Role labelled(boolean evident) {
        if (!entry.labelFirst()) {
            return evident || (touchesEntry() && !isAboveList()) ? Role.PIECES : Role.DOUBTFUL;
        }
        if (list.follows(index)) {
            return evident || list.labelsFirst ? Role.PIECES : Role.DOUBTFUL;
        }
        boolean year = entry.length().text().matches("20[2-9]\\d") && index == 0;
        if (entry.length().is(Tag.LENGTH) || (evident && list.labelsFirst && !year)) {
            return Role.PIECES;
        }
        boolean unlikeEntries = !list.labelsFirst && !evident;
        boolean placedAsHeading = list.heads(index) || isAboveList();
        if (year || (unlikeEntries && placedAsHeading)) {
            return Role.TEXT;
        }
        boolean likeAllOthers = list.labelsFirst && !list.anyFirm;
        return likeAllOthers && touchesEntry() ? Role.PIECES : Role.DOUBTFUL;
    }

    /** Whether a lone number is a heading's, an order's, or a count of screws. */
    private boolean isHeadingOrReference() {
        Phrase words = Phrase.of(line.body());
        boolean onlyOfOrder = words.has(Concept.ORDER) && words.isKnown() && !words.has(Concept.PART, Concept.REQUIRED);
        boolean noLength = (opensWithWord() && onlyOfOrder) || words.endsWith(Concept.FASTENER);
        return (list.isSetOff(index) && list.heads(index)) || (noLength && !isMeasured());
    }

    /** "List 4711" or "Gate 1200 wide", above the list. */
    private boolean mayBeTitle() {
        if (!isAboveList() || !opensWithWord() || Phrase.of(line.body()).has(Concept.UNLIMITED)) {
            return false;
        }
        return entry.label().isEmpty()
                ? !isMeasured()
                : entry.length().is(Tag.LENGTH) && label.isOnly(Concept.PLACE) && !list.labelsFirst;
    }

    /** "15 mm conduit", above a group. */
    private boolean mayBeSizeOfGroup() {
        Phrase words = Phrase.of(line.body());
        boolean headsGroup = list.anyFirm && list.heads(index);
        boolean isSize = isMeasured() && isSmallAsSize();
        boolean ofUnknownThing = words.unknownWords() > 0 && !words.has(Concept.PART);
        return headsGroup && isSize && ofUnknownThing && !isMaterialHeading();
    }

    /** "12mm rebar" or "Pipe 50", above pieces that are far longer. */
    private boolean isMaterialHeading() {
        boolean inFinerUnit =
                list.longest < LEAST_IN_MILLIMETRES && entry.length().text().endsWith("mm");
        return list.heads(index) && Description.of(line.body()).mayHaveSection() && (isSmallAsSize() || inFinerUnit);
    }

    /** Whether its number is written as only a length is, such as with a unit. */
    private boolean isMeasured() {
        return entry.length().is(Tag.LENGTH) && !entry.length().text().matches("[\\d/]+");
    }

    private boolean isLikelyLength() {
        return isMeasured() || entry.largest() >= Surroundings.SHORTEST * list.longest;
    }

    private boolean isSmallAsSize() {
        return entry.largest() < LARGEST_SIZE * list.longest;
    }

    private boolean isAboveList() {
        return index < list.firstEntry;
    }

    private boolean opensWithWord() {
        return Character.isLetter(line.body().charAt(0));
    }

    /** Whether it stands directly below an entry, and opens with its number. */
    private boolean continuesList() {
        return list.follows(index) && !entry.labelFirst();
    }

    /** Whether an entry stands directly above or below. */
    private boolean touchesEntry() {
        return list.follows(index) || (list.heads(index) && list.follows(index + 1));
    }
}
