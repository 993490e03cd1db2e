package org.nanlcp.io.internal.typed;

import java.util.List;
import java.util.regex.Pattern;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.typed.Token.Tag;
import org.nanlcp.io.internal.typed.TypedEntry.Joint;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Vocabulary;

/** Decides from its neighbours what each typed line is: "21 December" and "1150 Ridge" have the same grammar. */
final class LineRoles {
    /** Both sides of a section without a name are at least this large; a count is mostly less. */
    private static final double THINNEST = 15;

    private static final Pattern SIZES = Pattern.compile("\\d ?[x×*] ?\\d|[x×*] ?\\d+$");
    private static final Pattern LONG_SIZE = Pattern.compile("\\d{4} ?[x×*]|[x×*] ?\\d{4}");

    enum Role {
        PIECES,
        /** A title, a heading or prose. */
        TEXT,
        /** It has a reading as pieces, and may well be something else. */
        DOUBTFUL,
        /** It seems to be about pieces, and has no reading. */
        UNREADABLE
    }

    private final Surroundings list;

    LineRoles(List<TypedLine> lines, double stock, Hints hints) {
        list = new Surroundings(lines, stock, hints);
    }

    Role of(int index) {
        TypedLine line = list.lines.get(index);
        if (list.hints.keeps(line.number())) {
            return line.hasEntries() ? Role.PIECES : Role.UNREADABLE;
        }
        if (!line.hasEntries()) {
            return withoutEntries(index);
        }
        return line.isFirm() ? firm(index) : new WeakLine(list, index).role();
    }

    private Role withoutEntries(int index) {
        TypedLine line = list.lines.get(index);
        Phrase words = line.words();
        if (TypedLine.isComment(line.text())
                || list.outliers.isCountOfAll(index)
                || list.isAside(words)
                || (index > list.signOff && !line.signed())) {
            return Role.TEXT;
        }
        if (line.understood()) {
            // "Post2400x8" is one word, and a section that heads nothing is something else.
            boolean garbled = SIZES.matcher(line.body()).find()
                    && (LONG_SIZE.matcher(line.body()).find() || (list.follows(index) && !list.heads(index)));
            boolean multiplies = words.any(term -> Vocabulary.numeral(term.word()) > 1)
                    && words.has(Concept.ASSEMBLIES, Concept.TIMES, Concept.EACH);
            return garbled || multiplies ? Role.UNREADABLE : Role.TEXT;
        }
        boolean title = index == 0
                && !list.labelsFirst
                && Character.isLetter(line.body().charAt(0))
                && line.body().matches(".*\\d ?(m|ft|') ?[x×] ?[\\d.,]+ ?(m|ft|').*");
        return !title && (line.signed() || list.follows(index) || line.body().matches("[\\d\\W]*"))
                ? Role.UNREADABLE
                : Role.TEXT;
    }

    private Role firm(int index) {
        TypedLine line = list.lines.get(index);
        TypedEntry entry = line.first();
        Phrase words = line.words();
        if (line.entries().size() == 1
                && (entry.mayBeSection(list.longest)
                        || (entry.mayBeSection(Double.POSITIVE_INFINITY) && entry.namesMaterial()))) {
            Role role = sectionOrPieces(index, entry);
            if (role != Role.PIECES) {
                return role;
            }
        }
        if (list.isAside(words)) {
            return words.startsWith(Concept.STOCK) || list.outliers.isSum(index) ? Role.TEXT : Role.DOUBTFUL;
        }
        // "From 3 x 6000 bars, cut:"
        boolean ofStock = entry.largest() == list.stock && !list.hints.isOfStock() && list.isSetOff(index);
        if (list.outliers.isSizeOfWhole(index) || (ofStock && !words.has(Concept.PART))) {
            return list.isSetOff(index) || (index == 0 && words.has(Concept.PLACE)) ? Role.TEXT : Role.DOUBTFUL;
        }
        boolean hedged = words.has(Concept.CAVEAT)
                || words.endsWith(Concept.FASTENER)
                || (words.has(Concept.NEGATION)
                        && words.terms().stream()
                                .takeWhile(term -> !term.isNumber())
                                .anyMatch(term -> term.is(Concept.NEGATION)));
        boolean struck = line.text().contains("~~")
                || words.endsWith(Concept.CANCELLED)
                || (words.endsWith(Concept.DONE) && Phrase.of(entry.label()).isOnly(Concept.DONE));
        boolean onHand = !list.hints.isOfStock() && words.has(Concept.ON_HAND);
        boolean late =
                (index > list.signOff && !line.text().matches("(?i)p\\.?s.*")) || (line.quoted() && list.anyUnquoted);
        // "8 qty 2400": the word seems to mark the wrong number.
        boolean backwards = entry.length().is(Tag.BARE)
                && !entry.isBarePair()
                && entry.length().value() < Surroundings.SHORTEST / 2 * entry.largest();
        return hedged || struck || onHand || late || backwards ? Role.DOUBTFUL : Role.PIECES;
    }

    /** "50x50 box section" and "Shed 6 x 3" above a list are no pieces; "300 x 8 flat" may be either. */
    private Role sectionOrPieces(int index, TypedEntry entry) {
        boolean plain = entry.label().isEmpty()
                && entry.joint() == Joint.TIMES
                && entry.smallest() < THINNEST
                && !entry.isLumber();
        if (!list.heads(index)
                || (plain && !list.isSetOff(index))
                || Description.of(entry.label()).hasSection()) {
            return Role.PIECES;
        }
        TypedEntry next = list.lines.get(index + 1).first();
        boolean standsOut = entry.joint() == Joint.TIGHT_TIMES && next.joint() != Joint.TIGHT_TIMES;
        boolean square = entry.smallest() == entry.largest();
        boolean sides = entry.smallest() >= THINNEST || entry.isLumber();
        boolean title = index == list.firstEntry && entry.labelFirst() && !next.labelFirst();
        if (list.isSetOff(index) || (title && entry.largest() < Surroundings.SHORTEST * list.longest)) {
            return Role.TEXT;
        }
        if (entry.namesMaterial() && !next.namesMaterial()) {
            boolean shaped = Description.of(entry.label()).hasShape() && !entry.isCountFirst();
            if (sides || shaped) {
                boolean named = entry.labelFirst()
                        && (!list.labelsFirst || Description.of(entry.label()).hasSubstance());
                return standsOut || square || named || (!list.follows(index) && (sides || title))
                        ? Role.TEXT
                        : Role.DOUBTFUL;
            }
        }
        if (!sides
                || (entry.namesMaterial() && next.namesMaterial())
                || !(entry.label().isEmpty() || Description.of(entry.label()).isOnlyMaterial())) {
            return Role.PIECES;
        }
        if (standsOut && (square || entry.isLumber() || !list.follows(index))) {
            return Role.TEXT;
        }
        boolean upright = entry.isCountFirst() || entry.length().value() == entry.smallest();
        return standsOut || (upright && !list.follows(index) && !entry.namesMaterial() && isUnlike(entry, next))
                ? Role.DOUBTFUL
                : Role.PIECES;
    }

    /** Whether the pair would be odd as pieces, in a list that is written like the other. */
    private static boolean isUnlike(TypedEntry entry, TypedEntry other) {
        boolean smallFirst =
                other.isCountFirst() || (other.count() != null && other.length().value() == other.smallest());
        return !smallFirst || entry.smallest() == entry.largest() || entry.joint() == Joint.TIGHT_TIMES;
    }
}
