package org.nanlcp.io.internal.typed;

import java.util.List;
import java.util.stream.IntStream;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** What a typed list as a whole is like, and what stands beside each line. A line is judged against it. */
final class Surroundings {
    /** A lone number below this share of the longest piece is not taken for a length. */
    static final double SHORTEST = 0.02;

    final List<TypedLine> lines;
    final Hints hints;
    final double stock;
    final double longest;
    final boolean labelsFirst;
    final boolean anyFirm;
    final boolean anyUnquoted;
    final int firstEntry;
    final Outliers outliers;

    /** The index of the line that ends the mail, or past the last. */
    final int signOff;

    Surroundings(List<TypedLine> lines, double stock, Hints hints) {
        this.stock = stock;
        this.lines = lines;
        this.hints = hints;
        List<TypedLine> firm = lines.stream().filter(TypedLine::isFirm).toList();
        List<TypedLine> counted = lines.stream()
                .filter(line -> line.isFirm()
                        || (line.hasEntries()
                                && line.first().count() != null
                                && line.first().label().length() < 20))
                .toList();
        List<TypedLine> typical =
                counted.isEmpty() ? lines.stream().filter(TypedLine::hasEntries).toList() : counted;
        longest = typical.stream()
                .<TypedEntry>mapMulti((line, entries) -> line.entries().forEach(entries))
                .mapToDouble(TypedEntry::largest)
                .max()
                .orElse(0);
        List<TypedLine> plain = typical.stream()
                .filter(line -> !line.first().mayBeSection(longest))
                .toList();
        labelsFirst =
                2 * plain.stream().filter(line -> line.first().labelFirst()).count() > plain.size();
        anyFirm = !firm.isEmpty();
        outliers = new Outliers(lines);
        anyUnquoted = firm.stream().anyMatch(line -> !line.quoted());
        firstEntry = typical.isEmpty() ? 0 : lines.indexOf(typical.get(0));
        signOff = IntStream.range(firstEntry, lines.size())
                .filter(index -> lines.get(index).signsOff())
                .findFirst()
                .orElse(lines.size());
    }

    /** A total, or a note about the stock or the saw. */
    boolean isAside(Phrase words) {
        return words.startsWith(Concept.TOTAL) || (!hints.isOfStock() && words.startsWith(Concept.STOCK));
    }

    /** Whether a colon, or emphasis that the next line lacks, makes it look like a heading. */
    boolean isSetOff(int index) {
        TypedLine line = lines.get(index);
        return line.body().endsWith(":")
                || (line.isEmphasised() && heads(index) && !lines.get(index + 1).isEmphasised());
    }

    /** Whether an entry stands directly above. */
    boolean follows(int index) {
        return index > 0
                && lines.get(index - 1).hasEntries()
                && lines.get(index - 1).number() == lines.get(index).number() - 1;
    }

    /** Whether the next line that is not blank is an entry. */
    boolean heads(int index) {
        return index + 1 < lines.size() && lines.get(index + 1).hasEntries();
    }
}
