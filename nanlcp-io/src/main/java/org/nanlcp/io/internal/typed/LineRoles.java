package org.nanlcp.io.internal.typed;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.typed.Entry.Joint;
import org.nanlcp.io.internal.typed.Token.Tag;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Vocabulary;

/** Decides from its neighbours what each typed line is: "21 December" and "1150 Ridge" have the same grammar. */
final class LineRoles {
    /** A lone number below this share of the longest piece is not taken for a length. */
    private static final double SHORTEST = 0.02;
    /** Both sides of a section without a name are at least this large; a count is mostly less. */
    private static final double THINNEST = 15;

    private static final int MOST_LABEL_WORDS = 4;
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

    private final List<Line> lines;
    private final Hints hints;
    private final double stock;
    private final double longest;
    private final boolean labelsFirst;
    private final boolean anyFirm;
    private final boolean anyUnquoted;
    private final int firstEntry;
    private final Oddities oddities;
    private int signOff;

    LineRoles(List<Line> lines, double stock, Hints hints) {
        this.stock = stock;
        this.lines = lines;
        this.hints = hints;
        List<Line> firm = lines.stream().filter(Line::isFirm).toList();
        List<Line> counted = lines.stream()
                .filter(line -> line.isFirm()
                        || (line.hasEntries()
                                && line.first().count() != null
                                && line.first().label().length() < 20))
                .toList();
        List<Line> typical =
                counted.isEmpty() ? lines.stream().filter(Line::hasEntries).toList() : counted;
        longest = typical.stream()
                .<Entry>mapMulti((line, entries) -> line.entries().forEach(entries))
                .mapToDouble(Entry::largest)
                .max()
                .orElse(0);
        List<Line> plain = typical.stream()
                .filter(line -> !line.first().mayBeSection(longest))
                .toList();
        labelsFirst =
                2 * plain.stream().filter(line -> line.first().labelFirst()).count() > plain.size();
        anyFirm = !firm.isEmpty();
        oddities = new Oddities(lines);
        anyUnquoted = firm.stream().anyMatch(line -> !line.quoted());
        firstEntry = typical.isEmpty() ? 0 : lines.indexOf(typical.get(0));
        signOff = firstEntry;
        while (signOff < lines.size() && !lines.get(signOff).signsOff()) {
            signOff++;
        }
    }

    Role of(int index) {
        Line line = lines.get(index);
        if (hints.keeps(line.row())) {
            return line.hasEntries() ? Role.PIECES : Role.UNREADABLE;
        }
        if (!line.hasEntries()) {
            return withoutEntries(index);
        }
        return line.isFirm() ? firm(index) : weak(index);
    }

    private Role withoutEntries(int index) {
        Line line = lines.get(index);
        Phrase words = line.words();
        if (Line.isComment(line.text())
                || oddities.isCountOfAll(index)
                || isAside(words)
                || (index > signOff && !line.signed())) {
            return Role.TEXT;
        }
        if (line.understood()) {
            // "Post2400x8" is one word, and a section that heads nothing is something else.
            boolean garbled = SIZES.matcher(line.body()).find()
                    && (LONG_SIZE.matcher(line.body()).find() || (follows(index) && !heads(index)));
            boolean multiplies = words.terms().stream().anyMatch(term -> Vocabulary.numeral(term.word()) > 1)
                    && words.has(Concept.ASSEMBLIES, Concept.TIMES, Concept.EACH);
            return garbled || multiplies ? Role.UNREADABLE : Role.TEXT;
        }
        boolean title = index == 0
                && !labelsFirst
                && Character.isLetter(line.body().charAt(0))
                && line.body().matches(".*\\d ?(m|ft|') ?[x×] ?[\\d.,]+ ?(m|ft|').*");
        return !title && (line.signed() || follows(index) || line.body().matches("[\\d\\W]*"))
                ? Role.UNREADABLE
                : Role.TEXT;
    }

    /** A total, or a note about the stock or the saw. */
    private boolean isAside(Phrase words) {
        return words.startsWith(Concept.TOTAL) || (!hints.isOfStock() && words.startsWith(Concept.STOCK));
    }

    private Role firm(int index) {
        Line line = lines.get(index);
        Entry entry = line.first();
        Phrase words = line.words();
        if (line.entries().size() == 1
                && (entry.mayBeSection(longest)
                        || (entry.mayBeSection(Double.POSITIVE_INFINITY) && entry.namesMaterial()))) {
            Role role = sectionOrPieces(index, entry);
            if (role != Role.PIECES) {
                return role;
            }
        }
        if (isAside(words)) {
            return words.startsWith(Concept.STOCK) || oddities.isSum(index) ? Role.TEXT : Role.DOUBTFUL;
        }
        // "From 3 x 6000 bars, cut:"
        boolean ofStock = entry.largest() == stock && !hints.isOfStock() && line.isSetOff();
        if (oddities.isSizeOfWhole(index) || (ofStock && !words.has(Concept.PART))) {
            return line.isSetOff() || (index == 0 && words.has(Concept.PLACE)) ? Role.TEXT : Role.DOUBTFUL;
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
        boolean onHand = !hints.isOfStock() && words.has(Concept.ON_HAND);
        boolean late = (index > signOff && !line.text().matches("(?i)p\\.?s.*")) || (line.quoted() && anyUnquoted);
        // "8 qty 2400": the word seems to mark the wrong number.
        boolean backwards = entry.length().is(Tag.BARE)
                && !entry.isBarePair()
                && entry.length().value() < SHORTEST / 2 * entry.largest();
        return hedged || struck || onHand || late || backwards ? Role.DOUBTFUL : Role.PIECES;
    }

    /** "50x50 box section" and "Shed 6 x 3" above a list are no pieces; "300 x 8 flat" may be either. */
    private Role sectionOrPieces(int index, Entry entry) {
        boolean plain = entry.label().isEmpty()
                && entry.joint() == Joint.TIMES
                && entry.smallest() < THINNEST
                && !entry.isLumber();
        if (!heads(index)
                || (plain && !lines.get(index).isSetOff())
                || Description.of(entry.label()).hasSection()) {
            return Role.PIECES;
        }
        Line line = lines.get(index);
        Entry next = lines.get(index + 1).hasEntries() ? lines.get(index + 1).first() : entry;
        boolean standsOut = entry.joint() == Joint.TIGHT_TIMES && next.joint() != Joint.TIGHT_TIMES;
        boolean square = entry.smallest() == entry.largest();
        boolean sides = entry.smallest() >= THINNEST || entry.isLumber();
        boolean title = index == firstEntry && entry.labelFirst() && !next.labelFirst();
        if (line.isSetOff() || (title && entry.largest() < SHORTEST * longest)) {
            return Role.TEXT;
        }
        if (entry.namesMaterial() && !next.namesMaterial()) {
            boolean shaped = Description.of(entry.label()).hasShape() && !entry.isCountFirst();
            if (sides || shaped) {
                boolean named = entry.labelFirst()
                        && (!labelsFirst || Description.of(entry.label()).hasSubstance());
                return standsOut || square || named || (!follows(index) && (sides || title))
                        ? Role.TEXT
                        : Role.DOUBTFUL;
            }
        }
        if (!sides
                || (entry.namesMaterial() && next.namesMaterial())
                || !(entry.label().isEmpty() || Description.of(entry.label()).isOnlyMaterial())) {
            return Role.PIECES;
        }
        if (standsOut && (square || entry.isLumber() || !follows(index))) {
            return Role.TEXT;
        }
        boolean upright = entry.isCountFirst() || entry.length().value() == entry.smallest();
        return standsOut || (upright && !follows(index) && !entry.namesMaterial() && isUnlike(entry, next))
                ? Role.DOUBTFUL
                : Role.PIECES;
    }

    /** Whether the pair would be odd as pieces, in a list that is written like the other. */
    private static boolean isUnlike(Entry entry, Entry other) {
        boolean smallFirst =
                other.isCountFirst() || (other.count() != null && other.length().value() == other.smallest());
        return !smallFirst || entry.smallest() == entry.largest() || entry.joint() == Joint.TIGHT_TIMES;
    }

    /** A length alone, or two numbers with no sign between them. */
    private Role weak(int index) {
        Line line = lines.get(index);
        Entry entry = line.first();
        Phrase words = Phrase.of(entry.label());
        boolean touches =
                follows(index) || (heads(index) && lines.get(index + 1).number() == line.number() + 1);
        boolean measured =
                entry.length().is(Tag.LENGTH) && !entry.length().text().matches("[\\d/]+");
        boolean likely = measured || entry.largest() >= SHORTEST * longest;
        if (index > signOff || isAside(line.words())) {
            return index > signOff && measured ? Role.DOUBTFUL : Role.TEXT;
        }
        if (words.has(Concept.ASSEMBLIES, Concept.CAVEAT, Concept.NEGATION) && !hints.isOfStock()) {
            return likely ? Role.DOUBTFUL : Role.UNREADABLE;
        }
        // "From 6 m bars" and "Length 6000" are about the stock.
        if (entry.count() == null && !hints.isOfStock() && !words.has(Concept.PART)) {
            Phrase all = Phrase.of(line.body());
            if (all.has(Concept.STOCK)
                    || (all.has(Concept.PIECES, Concept.COUNTED) && !all.has(Concept.LABEL) && anyFirm)) {
                return Role.TEXT;
            }
            if (entry.length().value() == stock && (index < firstEntry || all.size() > 2) && anyFirm) {
                return index < firstEntry && all.size() > 1 ? Role.TEXT : Role.DOUBTFUL;
            }
        }
        if ((entry.label().isEmpty() && oddities.isSum(index)) || oddities.isSizeOfWhole(index)) {
            return Role.DOUBTFUL;
        }
        if (entry.count() == null && lines.size() > 1) {
            Optional<Role> role = notALength(index, measured);
            if (role.isPresent()) {
                return role.get();
            }
        }
        if (entry.label().isEmpty() || lines.size() == 1) {
            return likely || entry.count() != null ? Role.PIECES : Role.DOUBTFUL;
        }
        boolean street = words.size() > 1 && words.endsWith(Concept.STREET);
        boolean named = words.has(Concept.PART) && !words.has(Concept.ADDRESS) && !street;
        boolean elsewhere = !named
                && (street
                        || words.has(Concept.MONTH, Concept.ADDRESS, Concept.NOTE, Concept.FIGURE, Concept.MAX)
                        || (entry.largest() > stock && !touches && !measured));
        if (entry.count() != null) {
            boolean plain = (!entry.labelFirst() || labelsFirst)
                    && (words.size() <= 2 * MOST_LABEL_WORDS
                            || Description.of(entry.label()).hasSection());
            return plain && (touches || (likely && !elsewhere && words.unknownWords() < 2))
                    ? Role.PIECES
                    : elsewhere && (entry.labelFirst() || !follows(index)) ? Role.TEXT : Role.DOUBTFUL;
        }
        if (line.isSetOff() || isMaterialHeading(index, entry)) {
            return Role.TEXT;
        }
        if (elsewhere || !likely) {
            return follows(index) && !entry.labelFirst() && (likely || !elsewhere) ? Role.DOUBTFUL : Role.TEXT;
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
        Line line = lines.get(index);
        Entry entry = line.first();
        Phrase words = Phrase.of(line.body());
        boolean worded = Character.isLetter(line.body().charAt(0));
        if ((line.isSetOff() && heads(index))
                || (!measured
                        && (words.endsWith(Concept.FASTENER)
                                || (worded
                                        && words.has(Concept.ORDER)
                                        && words.unknownWords() == 0
                                        && !words.has(Concept.PART, Concept.REQUIRED))))) {
            return Optional.of(Role.TEXT);
        }
        // "List 4711" and "Gate 1200 wide" above the list, and "1/2\" EMT" above a group.
        boolean title = index < firstEntry
                && worded
                && !words.has(Concept.UNLIMITED)
                && (entry.label().isEmpty()
                        ? !measured
                        : entry.length().is(Tag.LENGTH)
                                && Phrase.of(entry.label()).isOnly(Concept.PLACE)
                                && !labelsFirst);
        boolean size = anyFirm
                && measured
                && heads(index)
                && entry.largest() < 5 * SHORTEST * longest
                && words.unknownWords() > 0
                && !words.has(Concept.PART)
                && !isMaterialHeading(index, entry);
        return title || size ? Optional.of(Role.DOUBTFUL) : Optional.empty();
    }

    /** "12mm rebar" or "Pipe 50", above pieces that are far longer. */
    private boolean isMaterialHeading(int index, Entry entry) {
        return heads(index)
                && Description.of(lines.get(index).body()).mayHaveSection()
                && (entry.largest() < 5 * SHORTEST * longest
                        || (longest < 20 && entry.length().text().endsWith("mm")));
    }

    /** A likely length alone, with a label of a few words. */
    private Role labelled(int index, boolean evident, boolean touches) {
        Entry entry = lines.get(index).first();
        if (!entry.labelFirst()) {
            return evident || (touches && index >= firstEntry) ? Role.PIECES : Role.DOUBTFUL;
        }
        if (follows(index)) {
            return evident || labelsFirst ? Role.PIECES : Role.DOUBTFUL;
        }
        boolean year = entry.length().text().matches("20[2-9]\\d") && index == 0;
        if (entry.length().is(Tag.LENGTH) || (evident && labelsFirst && !year)) {
            return Role.PIECES;
        }
        if (year || (!labelsFirst && !evident && (heads(index) || index < firstEntry))) {
            return Role.TEXT;
        }
        return labelsFirst && !anyFirm && touches ? Role.PIECES : Role.DOUBTFUL;
    }

    /** Whether an entry stands directly above. */
    private boolean follows(int index) {
        return index > 0
                && lines.get(index - 1).hasEntries()
                && lines.get(index - 1).number() == lines.get(index).number() - 1;
    }

    /** Whether the next line that is not blank is an entry. */
    private boolean heads(int index) {
        return index + 1 < lines.size() && lines.get(index + 1).hasEntries();
    }
}
