package org.nanlcp.io.internal.typed.list;

import java.util.regex.Pattern;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.typed.line.TypedLine;
import org.nanlcp.io.internal.typed.line.Wording;
import org.nanlcp.io.internal.typed.list.Verdict.Kind;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** Gives each line its verdict: by the evidence if it reads as pieces, and else by whether it was meant to. */
public record Judge(Layout list) {
    private static final Verdict UNREADABLE = new Verdict(Kind.UNREADABLE, "");
    private static final Verdict REMARK = new Verdict(Kind.LIKELY_TEXT, "a remark");

    private static final Pattern SIZES = Pattern.compile("\\d ?[x×*] ?\\d|[x×*] ?\\d+$");
    private static final Pattern LONG_SIZE = Pattern.compile("\\d{4} ?[x×*]|[x×*] ?\\d{4}");
    private static final Pattern AREA = Pattern.compile("\\p{L}.*\\d ?(m|ft|') ?[x×] ?[\\d.,]+ ?(m|ft|').*");

    public Verdict of(int index) {
        TypedLine line = list.lines.get(index);
        if (list.hints.keeps(line.number())) {
            return line.hasEntries() ? Verdict.PIECES : Text.hasDigit(line.text()) ? UNREADABLE : Verdict.TEXT;
        }
        Verdict verdict = line.hasEntries() ? ofEntries(new Candidate(list, index)) : withoutEntries(index, line);
        return verdict.kind() == Kind.TEXT && index > list.firstEntry ? asHeading(index, line) : verdict;
    }

    /** "And these in 40x40" heads the lines below, but "All in 50x25 RHS please" may be about those above. */
    private Verdict asHeading(int index, TypedLine line) {
        if (!(line.isWordy() || line.endsSentence())
                || list.isSetOff(index)
                || !Description.of(line.body()).hasSection()) {
            return Verdict.TEXT;
        }
        if (!list.heads(index) || line.wording().loose() >= Wording.MANY) {
            return index > list.signOff ? Verdict.TEXT : new Verdict(Kind.LIKELY_TEXT, "a remark on the section");
        }
        boolean general =
                line.words().has(Concept.EVERY, Concept.PROSE) || line.wording().loose() > 1;
        boolean settled = line.words().has(Concept.FOLLOWING) || list.hints.get(Setting.MATERIAL_COLUMN) != null;
        return general && !settled ? new Verdict(Kind.DOUBTFUL_HEADING, "a remark") : Verdict.TEXT;
    }

    private Verdict ofEntries(Candidate candidate) {
        // "3 frames, each:" and "All of it 2 times"
        boolean multiplies = candidate.is(Fact.WEAK)
                && candidate.is(Fact.TINY)
                && (candidate.label.has(Concept.ASSEMBLIES, Concept.CAVEAT)
                        || (candidate.is(Fact.SAYS_ALL) && candidate.words.has(Concept.TIMES)));
        if (multiplies && !list.hints.isOfStock() && !isAside(candidate.index, candidate.words)) {
            return UNREADABLE;
        }
        Verdict verdict = Evidence.weigh(candidate);
        // To leave a section out would cut the rows below from the one above.
        if (verdict.kind() == Kind.DOUBTFUL && verdict.other().equals("a section") && candidate.is(Fact.HEADS)) {
            return list.hints.isByHeadings() ? Verdict.TEXT : new Verdict(Kind.DOUBTFUL_HEADING, REMARK.other());
        }
        return verdict;
    }

    private Verdict withoutEntries(int index, TypedLine line) {
        Phrase words = line.words();
        boolean title =
                index == 0 && !list.labelsFirst && AREA.matcher(line.body()).matches();
        if (TypedLine.isComment(line.text())) {
            return hidesPieces(line) ? new Verdict(Kind.LIKELY_TEXT, "a comment") : Verdict.TEXT;
        } else if (title || list.isCountOfAll(index) || isAside(index, words)) {
            return line.signed() && words.startsWith(Concept.STOCK) ? REMARK : Verdict.TEXT;
        } else if (line.understood()) {
            return withoutNumbers(index, line, words);
        } else if (Blocks.namesBar(words) && index > list.firstEntry) {
            return new Verdict(Kind.LIKELY_TEXT, Blocks.PLAN);
        }
        if (line.signed()) {
            boolean aboutOthers = line.wording().refers() || words.has(Concept.HOLE, Concept.FASTENER);
            boolean matters = line.wording().requests() || words.has(Concept.MORE, Concept.CAVEAT, Concept.NEGATION);
            return line.isWordy() && aboutOthers && !matters ? REMARK : UNREADABLE;
        }
        boolean listed = (!line.isWordy() && (list.follows(index) || words.has(Concept.LENGTH)))
                || line.body().matches("[\\d\\W]*");
        if (listed || line.wording().requests()) {
            return UNREADABLE;
        }
        boolean elsewhere = words.has(Concept.ADDRESS, Concept.STREET, Concept.MONTH, Concept.NOTE, Concept.FIGURE);
        return elsewhere || !words.any(this::mayBeLength) ? Verdict.TEXT : REMARK;
    }

    /** "# 4 x 1150" does, and the Markdown heading "## 45x90" does not. */
    private static boolean hidesPieces(TypedLine comment) {
        TypedLine line = TypedLine.of(comment.number(), comment.text().replaceFirst("^[#/ ]+", ""), false);
        return line.isFirm() && !line.first().mayBeSection(Double.POSITIVE_INFINITY);
    }

    private boolean mayBeLength(Phrase.Term term) {
        double value = Decimals.digits(term.word());
        return value >= Layout.SHORTEST * list.longest && !(value > list.stock);
    }

    /** Any digits that it has went into words, as those of a section or a date do. */
    private Verdict withoutNumbers(int index, TypedLine line, Phrase words) {
        // "Post2400x8" is one word, and a section that heads nothing is something else.
        boolean sized = SIZES.matcher(line.body()).find();
        boolean garbled = LONG_SIZE.matcher(line.body()).find() || (list.follows(index) && !list.heads(index));
        boolean multiplies = words.any(term -> Vocabulary.numeral(term.word()) > 1)
                && words.has(Concept.ASSEMBLIES, Concept.TIMES, Concept.EACH);
        if (multiplies || (sized && garbled && !line.wording().refers() && !line.endsSentence())) {
            return UNREADABLE;
        }
        // "Floor 2400", among lines such as "Wall 1200".
        boolean likeOthers = list.labelsFirst
                && !list.anyFirm
                && list.touchesEntry(index)
                && line.body().matches("\\D+ \\d+")
                && words.any(this::mayBeLength)
                && !Description.of(line.body()).mayHaveSection();
        boolean changes = words.any(term -> term.is(Concept.CAVEAT) && !term.isAny(Concept.MAKE, Concept.PER));
        boolean inDigits = Text.hasDigit(line.body());
        return likeOthers || (sized && !list.heads(index)) || (changes && !inDigits) ? REMARK : Verdict.TEXT;
    }

    /** A total, a note on the stock, or the signature. */
    private boolean isAside(int index, Phrase words) {
        return words.startsWith(Concept.TOTAL)
                || (!list.hints.isOfStock() && words.startsWith(Concept.STOCK))
                || (index > list.signOff && !list.lines.get(index).signed());
    }
}
