package org.nanlcp.io.internal.cutlist;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.number.Measure;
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
record Heading(
        String text, Phrase words, Kind kind, @Nullable Unit unit) {
    private static final int MAX_TERMS = 9;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^)\\]]*\\p{L}{2}[^)\\]]*)");

    /** "(x100)", "(1000s)", "(1/10 mm)" and "(0.1 mm)" */
    private static final Pattern SCALED = Pattern.compile("[(\\[](?:1/10+|[x×] ?10+|10+'?s|0[.,]0?1)(?!\\d)");

    enum Kind {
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
        /** One material, such as "Oak" or "Ø12", in a table that has a column for each. */
        ONE_MATERIAL,
        UNKNOWN
    }

    /** In the order in which they win where a name has several. */
    private static final List<Map.Entry<Concept, Kind>> SIZES = List.of(
            Map.entry(Concept.LENGTH, Kind.LENGTH),
            Map.entry(Concept.WIDTH, Kind.WIDTH),
            Map.entry(Concept.THICKNESS, Kind.THICKNESS),
            Map.entry(Concept.HEIGHT, Kind.HEIGHT),
            Map.entry(Concept.DIAMETER, Kind.DIAMETER));

    private static final List<Map.Entry<Concept, Kind>> TEXTS = List.of(
            Map.entry(Concept.FRACTION, Kind.FRACTION),
            Map.entry(Concept.PROFILE, Kind.PROFILE),
            Map.entry(Concept.MATERIAL, Kind.MATERIAL),
            Map.entry(Concept.FINISH, Kind.FINISH),
            Map.entry(Concept.SIZE, Kind.SIZE),
            Map.entry(Concept.STOCK, Kind.STOCK),
            Map.entry(Concept.DESCRIPTION, Kind.DESCRIPTION),
            Map.entry(Concept.LABEL, Kind.LABEL),
            Map.entry(Concept.TYPE, Kind.TYPE),
            Map.entry(Concept.POSITION, Kind.POSITION));

    static Heading of(String text) {
        Phrase words = Phrase.of(text);
        Unit unit = SCALED.matcher(text).find() ? null : unitOf(text, words);
        Kind kind = words.size() > MAX_TERMS ? Kind.UNKNOWN : kindOf(words, unit);
        boolean counts = kind == Kind.QUANTITY || kind == Kind.AMOUNT;
        return new Heading(text, words, counts && !countsPieces(text, words) ? Kind.RUN : kind, unit);
    }

    /** "Qty (pcs)" does, and "Qty (boxes)" does not. */
    private static boolean countsPieces(String text, Phrase words) {
        Matcher bracketed = BRACKETED.matcher(Text.fold(text));
        return !words.has(Concept.OTHER_LENGTH_UNIT, Concept.OTHER_UNIT)
                && !SCALED.matcher(text).find()
                && (!bracketed.find()
                        || Phrase.of(bracketed.group(1))
                                .has(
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
                                        Concept.CUT));
    }

    /** An unknown name as the word that it misspells, or is akin to in another language. */
    Heading corrected() {
        return kind != Kind.UNKNOWN || words.size() != 1 || words.unknownWords() == 0
                ? this
                : as(of(Vocabulary.corrected(
                                text,
                                EnumSet.of(Concept.MATERIAL, Concept.PROFILE, Concept.DIAMETER, Concept.THICKNESS)))
                        .kind);
    }

    /** The same name, where its cells or neighbours show it to be of another kind. */
    Heading as(Kind other) {
        return new Heading(text, words, other, unit);
    }

    boolean is(Kind... kinds) {
        return List.of(kinds).contains(kind);
    }

    boolean has(Concept... concepts) {
        return words.has(concepts);
    }

    boolean namesSize() {
        return is(Kind.LENGTH, Kind.WIDTH, Kind.SIZE);
    }

    boolean namesCount() {
        return is(Kind.QUANTITY, Kind.AMOUNT, Kind.ON_HAND);
    }

    /** As in "Length (ft-in)". */
    boolean hasFeetAndInches() {
        return unit == Unit.FT
                && words.terms().stream()
                        .dropWhile(term -> !term.is(Concept.FT))
                        .anyMatch(term -> term.is(Concept.IN));
    }

    /** Whether it seems to name a unit that is not known, or a multiple of one, as "Length (1/10 mm)" does. */
    boolean hasOtherUnit() {
        Matcher bracketed = BRACKETED.matcher(Text.fold(text));
        return has(Concept.OTHER_LENGTH_UNIT)
                || SCALED.matcher(text).find()
                || (unit == null
                        && bracketed.find()
                        && bracketed.group(1).matches("\\p{L}{2,4}\\.?")
                        && !Phrase.of(bracketed.group(1))
                                .has(Concept.FILLER, Concept.EACH, Concept.CUT, Concept.RAW, Concept.MAX, Concept.MIN));
    }

    /** Whether a size is that of the stock, as "Bar length" may be and "Length of each bar" is not. */
    boolean isOfStock() {
        return has(Concept.STOCK, Concept.BAR, Concept.MAX) && !has(Concept.PER, Concept.EACH, Concept.CUT);
    }

    private static @Nullable Unit unitOf(String text, Phrase words) {
        String marks = Measure.normalise(text);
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

    private static Kind kindOf(Phrase words, @Nullable Unit unit) {
        Optional<Kind> size = sizeOf(words);
        boolean counts = words.has(Concept.QUANTITY) || isNumberOf(words);
        if (words.has(Concept.FINISH) && words.has(Concept.GAUGE_UNIT, Concept.WEIGHT) && size.isEmpty()) {
            return Kind.FINISH;
        }
        if (words.has(Concept.PRICE, Concept.CURRENCY)) {
            return Kind.PRICE;
        }
        if (isWeight(words, size.isPresent())) {
            return Kind.WEIGHT;
        }
        if (isAside(words, size.isPresent())) {
            return Kind.NOTE;
        }
        if ((words.has(Concept.FIGURE)
                        && !words.isOnly(Concept.FINISH)
                        && !(words.has(Concept.SHAPE) && words.has(Concept.SIZE)))
                || (words.has(Concept.NOTE) && size.isEmpty() && !counts)) {
            return Kind.NOTE;
        }
        // "b/h" and "Width x thickness"
        if (words.has(Concept.WIDTH)
                && words.has(Concept.HEIGHT, Concept.THICKNESS)
                && words.has(Concept.PER, Concept.TIMES)
                && !words.has(Concept.LENGTH)) {
            return Kind.PROFILE;
        }
        boolean countFirst = counts && words.startsWith(Concept.QUANTITY, Concept.NUMBER, Concept.TOTAL);
        if (size.isPresent() && !countFirst) {
            boolean summed = words.has(Concept.TOTAL) && (size.get() == Kind.LENGTH || size.get() == Kind.WIDTH);
            return words.size() > 1 && words.endsWith(Concept.UNIT) && !words.has(Concept.PER)
                    ? Kind.UNIT
                    : summed ? Kind.TOTAL_LENGTH : size.get();
        }
        return countKind(words, counts, unit).orElseGet(() -> textKind(words, unit));
    }

    /** "Hole dia" and "Min stock" are not about the piece or what is on hand, but "Length before bend" is. */
    private static boolean isAside(Phrase words, boolean namesSize) {
        return words.startsWith(Concept.FEATURE)
                || (words.has(Concept.PACK, Concept.PACKS) && !words.has(Concept.LENGTH, Concept.WIDTH))
                || (words.has(Concept.FEATURE) && !words.has(Concept.LENGTH))
                || (words.has(Concept.STOCK) && words.has(Concept.MIN, Concept.MAX) && !namesSize);
    }

    /** A single letter counts only if no word says otherwise: "Thickness (T)", but "Total L". */
    private static Optional<Kind> sizeOf(Phrase words) {
        boolean bare = words.terms().stream()
                .allMatch(term -> term.word().length() == 1
                        || term.isAny(
                                Concept.TOTAL,
                                Concept.CUT,
                                Concept.RAW,
                                Concept.EACH,
                                Concept.GAUGE_UNIT,
                                Concept.SIZE,
                                Concept.PROFILE)
                        || Unit.among(term.meanings()).isPresent());
        return SIZES.stream()
                .filter(size -> words.terms().stream()
                        .anyMatch(term ->
                                term.is(size.getKey()) && (bare || !term.word().matches("[a-z]"))))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static boolean isWeight(Phrase words, boolean namesSize) {
        boolean inWeightUnit = words.terms().stream()
                .anyMatch(term -> term.is(Concept.WEIGHT_UNIT)
                        && (!term.is(Concept.THICKNESS)
                                || (words.size() > 1 && (!namesSize || words.has(Concept.TOTAL)))));
        // "Mass" is a weight in English, and in German a measure.
        return inWeightUnit
                || words.terms().stream()
                        .anyMatch(term -> term.is(Concept.WEIGHT)
                                && (!term.is(Concept.SIZE) || words.has(Concept.TOTAL, Concept.EACH, Concept.PER)));
    }

    /** "No. of bars" and "Total no." count; "Bar no." does not. */
    private static boolean isNumberOf(Phrase words) {
        return words.has(Concept.NUMBER)
                && (words.has(Concept.TOTAL, Concept.REQUIRED)
                        || (words.startsWith(Concept.NUMBER)
                                && words.terms().stream()
                                        .skip(1)
                                        .anyMatch(term -> term.isAny(
                                                        Concept.PIECES, Concept.ASSEMBLIES, Concept.EACH, Concept.PER)
                                                || (term.is(Concept.COUNTED) && !term.is(Concept.LABEL)))));
    }

    private static Optional<Kind> countKind(Phrase words, boolean counts, @Nullable Unit unit) {
        boolean named = TEXTS.stream().anyMatch(text -> words.has(text.getKey())) || words.endsWith(Concept.NUMBER);
        boolean plural = words.has(Concept.PIECES, Concept.REQUIRED, Concept.ASSEMBLIES)
                && (!named || words.has(Concept.TOTAL, Concept.PER, Concept.REQUIRED, Concept.STOCK));
        boolean each = words.has(Concept.PER, Concept.EACH);
        if (words.has(Concept.ON_HAND) || ((counts || plural) && words.has(Concept.STOCK))) {
            return Optional.of(Kind.ON_HAND);
        }
        if (words.has(Concept.DONE)) {
            return Optional.of(Kind.DONE);
        }
        if (words.has(Concept.MAX) && (counts || plural || words.size() == 1)) {
            return Optional.of(Kind.MAX);
        }
        if (!counts && !plural && !words.has(Concept.AMOUNT)) {
            return Optional.empty();
        }
        if (unit != null) {
            return Optional.of(Kind.RUN);
        }
        if (words.has(Concept.PER) && words.endsWith(Concept.BAR, Concept.LENGTH)) {
            return Optional.of(Kind.NOTE);
        }
        if (words.has(Concept.ASSEMBLIES) ? !words.has(Concept.PER) : words.has(Concept.ASSEMBLY) && !each) {
            return Optional.of(Kind.ASSEMBLIES);
        }
        return Optional.of(counts || plural ? Kind.QUANTITY : Kind.AMOUNT);
    }

    private static Kind textKind(Phrase words, @Nullable Unit unit) {
        Optional<Kind> named = TEXTS.stream()
                .filter(text -> words.has(text.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        if (words.has(Concept.TOTAL)) {
            return unit != null || words.has(Concept.SIZE) ? Kind.TOTAL_LENGTH : Kind.TOTAL;
        }
        if (named.isPresent()) {
            // "Oberfläche" is a finish, but in square metres an area.
            return named.get() == Kind.FINISH && unit != null ? Kind.NOTE : named.get();
        }
        if (words.isOnly(Concept.SHAPE_CODE) || words.isOnly(Concept.INCLUDE)) {
            return words.has(Concept.INCLUDE) ? Kind.NOTE : Kind.PROFILE;
        }
        if (words.has(Concept.GAUGE_UNIT)) {
            return Kind.THICKNESS;
        }
        if (words.has(Concept.NUMBER)) {
            return words.size() == 1 ? Kind.NUMBER : Kind.POSITION;
        }
        if (words.has(Concept.UNIT)) {
            return Kind.UNIT;
        }
        if (words.unknownWords() == 0 && (words.has(Concept.CUT) || (unit != null && !words.has(Concept.BAR)))) {
            return Kind.LIKELY_LENGTH;
        }
        boolean word = words.terms().stream().anyMatch(term -> term.word().length() > 1);
        return word && words.has(Concept.ASSEMBLY, Concept.BAR, Concept.SHAPE) ? Kind.TYPE : Kind.UNKNOWN;
    }
}
