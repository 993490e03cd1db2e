package org.nanlcp.io.internal.cutlist.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Areas;
import org.nanlcp.io.internal.number.Count;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Phrase.Term;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/**
 * What a column's name suggests, before its cells have a say.
 *
 * @param unit the unit of length that it names; for feet and inches together, feet
 */
public record Heading(
        String text, Phrase words, Kind kind, @Nullable Unit unit) {
    private static final int MAX_TERMS = 9;
    private static final Concept[] OF_PIECES = {
        Concept.COUNTED,
        Concept.PIECES,
        Concept.QUANTITY,
        Concept.NUMBER,
        Concept.TIMES,
        Concept.TOTAL,
        Concept.EACH,
        Concept.PER,
        Concept.REQUIRED,
        Concept.MIN,
        Concept.CUT
    };
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^)\\]]*\\p{L}{2}[^)\\]]*)");

    /** "(x100)", "(1000s)", "(1/10 mm)" and "(0.1 mm)" */
    private static final Pattern SCALED = Pattern.compile("[(\\[](?:1/10+|[x×] ?10+|10+'?s|0[.,]0?1)(?!\\d)");

    /** The "to" of "€/to" and "Gewicht (to)", which is a word elsewhere. */
    private static final Pattern TONNES =
            Pattern.compile("(?i)(?<=[/(\\[] ?|(?:gewicht|menge|in|je|pro) )to\\.?(?=[)\\]]?$)");

    /** What a column holds, to judge by its name. */
    public enum Kind {
        LENGTH,
        WIDTH,
        THICKNESS,
        HEIGHT,
        DIAMETER,
        /** A length or a section. */
        SIZE,
        /** "Cut" or a unit alone: the length, unless a column says so more plainly. */
        LIKELY_LENGTH,
        /** The length of a whole row's pieces. */
        TOTAL_LENGTH,
        FRACTION,
        UNIT,
        QUANTITY,
        /** How many there are of the assembly that the quantity is for. */
        ASSEMBLIES,
        AMOUNT,
        NUMBER,
        TOTAL,
        ON_HAND,
        DONE,
        MAX,
        WEIGHT,
        /** A quantity in metres, or in anything else but pieces and weight. */
        RUN,
        PRICE,
        MATERIAL,
        PROFILE,
        FINISH,
        STOCK,
        TYPE,
        DESCRIPTION,
        LABEL,
        POSITION,
        NOTE,

        UNKNOWN
    }

    public static Heading of(String text) {
        Phrase words = Phrase.of(TONNES.matcher(text.replace("+/-", "±")).replaceFirst("t"));
        if (words.size() > 1 && piecesInEach(words) > 1) {
            return new Heading(text, words, Kind.QUANTITY, null);
        }
        Unit unit = SCALED.matcher(text).find() ? null : unitOf(text, words);
        Kind kind = words.size() > MAX_TERMS ? Kind.UNKNOWN : HeadingKinds.of(words, unit);
        boolean counts = kind == Kind.QUANTITY || kind == Kind.AMOUNT;
        Heading heading = new Heading(text, words, counts && !countsPieces(text, words) ? Kind.RUN : kind, unit);
        return heading.namesArea() ? heading.asArea() : heading;
    }

    /** Whether it names a unit of area or volume. */
    public boolean namesArea() {
        return Areas.namedIn(text);
    }

    /** The metre of "Qty (m²)" is no unit of length, and makes no length of its column. */
    private Heading asArea() {
        Kind ofArea = is(Kind.RUN, Kind.TOTAL_LENGTH) ? Kind.RUN : is(Kind.LIKELY_LENGTH) ? Kind.NOTE : kind;
        return ofArea != kind || is(Kind.RUN, Kind.UNKNOWN)
                ? new Heading(text, Phrase.of(Areas.masked(text)), ofArea, null)
                : this;
    }

    /** "Qty (pcs)" does, and "Qty (boxes)" does not. A longer text in brackets is a remark. */
    private static boolean countsPieces(String text, Phrase words) {
        Matcher bracketed = BRACKETED.matcher(Text.fold(text));
        Phrase unit = Phrase.of(bracketed.find() ? bracketed.group(1) : "");
        boolean remark = unit.size() == 0 || (unit.size() > 2 && !unit.has(Concept.PACK, Concept.PACKS));
        return !words.has(Concept.OTHER_LENGTH_UNIT, Concept.OTHER_UNIT)
                && !isMultiple(text, words)
                && (remark || unit.has(OF_PIECES));
    }

    /** The pieces that each of its numbers stands for: 2 under "No. of pairs", but 1 under "Qty per pair". */
    public int piecesInEach() {
        return piecesInEach(words);
    }

    private static int piecesInEach(Phrase words) {
        boolean counts = words.has(Concept.PAIR, Concept.DOZEN)
                && !words.has(Concept.PER, Concept.EACH)
                && !words.endsWith(Concept.NUMBER)
                && words.all(term -> term.isAny(Concept.PAIR, Concept.DOZEN, Concept.FILLER, Concept.WITHIN)
                        || term.isAny(OF_PIECES));
        return counts
                ? words.terms().stream()
                        .mapToInt(term -> Count.piecesIn(term.meanings()))
                        .max()
                        .orElse(1)
                : 1;
    }

    /** An unknown name as the word that it misspells, or is akin to in another language. */
    Heading corrected() {
        Set<Concept> sought = EnumSet.of(
                Concept.MATERIAL,
                Concept.PROFILE,
                Concept.DIAMETER,
                Concept.THICKNESS,
                Concept.QUANTITY,
                Concept.LENGTH);
        boolean unknown = kind == Kind.UNKNOWN && words.size() == 1 && !words.isKnown();
        return unknown ? as(of(Vocabulary.corrected(text, sought)).kind) : this;
    }

    /** The same name, where its cells or neighbours show it to be of another kind. */
    public Heading as(Kind other) {
        return new Heading(text, words, other, unit);
    }

    public boolean is(Kind... kinds) {
        return List.of(kinds).contains(kind);
    }

    public boolean has(Concept... concepts) {
        return words.has(concepts);
    }

    public boolean namesSize() {
        return is(Kind.LENGTH, Kind.WIDTH, Kind.SIZE);
    }

    public boolean namesCount() {
        return is(Kind.QUANTITY, Kind.AMOUNT, Kind.ON_HAND);
    }

    /** One of the unit of weight or run length that it names. */
    public Optional<Amount> amount() {
        return Amount.in(BigDecimal.ONE, words);
    }

    public boolean isInMetresOrFeet() {
        return unit == Unit.M || unit == Unit.FT;
    }

    /** As in "Length (ft-in)". */
    public boolean hasFeetAndInches() {
        return unit == Unit.FT
                && words.terms().stream()
                        .dropWhile(term -> !term.is(Concept.FT))
                        .anyMatch(term -> term.is(Concept.IN));
    }

    /** Whether it seems to name a unit that is not known, or a multiple of one, as "Length (1/10 mm)" does. */
    public boolean hasOtherUnit() {
        Matcher bracketed = BRACKETED.matcher(Text.fold(text));
        return has(Concept.OTHER_LENGTH_UNIT)
                || SCALED.matcher(text).find()
                || (unit == null
                        && bracketed.find()
                        && bracketed.group(1).matches("\\p{L}{2,4}\\.?")
                        && !Phrase.of(bracketed.group(1))
                                .has(Concept.FILLER, Concept.EACH, Concept.CUT, Concept.RAW, Concept.MAX, Concept.MIN));
    }

    /** Whether its amounts are multiples or parts of a unit, as under "(x100)" and "in 1000". */
    public boolean isMultiple() {
        return isMultiple(text, words);
    }

    private static boolean isMultiple(String text, Phrase words) {
        return SCALED.matcher(text).find() || words.any(term -> term.word().matches("10{2,}|000"));
    }

    /** Whether a size is that of the stock, as "Bar length" may be and "Length of each bar" is not. */
    public boolean isOfStock() {
        return has(Concept.STOCK, Concept.BAR, Concept.MAX) && !has(Concept.PER, Concept.EACH, Concept.CUT);
    }

    private static @Nullable Unit unitOf(String text, Phrase words) {
        String marks = Length.normalise(text);
        if (marks.matches(".*[(\\[]'.*")) {
            return Unit.FT;
        }
        List<Term> terms = words.terms();
        for (int k = 0; k < terms.size(); k++) {
            Optional<Unit> unit = Unit.among(terms.get(k).meanings());
            boolean preposition =
                    terms.get(k).is(Concept.WITHIN) && k + 1 < terms.size() && !marks.matches(".*[(\\[]in\\b.*");
            if (unit.isPresent() && !preposition) {
                return unit.get();
            }
        }
        return marks.matches(".*[^\"]\"[)\\]]?") && marks.indexOf('"') == marks.lastIndexOf('"') ? Unit.IN : null;
    }
}
