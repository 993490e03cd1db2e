package org.nanlcp.io.internal.typed;

import java.util.List;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** Finds the entries whose numbers do not go with the rest of their list. */
final class Outliers {
    /** A smaller number is a likely count, however it compares with the others. */
    private static final double LARGE_COUNT = 200;

    private final List<TypedLine> lines;
    private double largestCount;
    private double secondCount;
    private int last = -1;
    private int entries;
    private double counts;
    private double lengths;
    private double products;

    Outliers(List<TypedLine> lines) {
        this.lines = lines;
        for (int index = 0; index < lines.size(); index++) {
            for (TypedEntry entry : lines.get(index).entries()) {
                double count = entry.count() == null ? 1 : entry.smallest();
                secondCount = Math.max(secondCount, Math.min(largestCount, count));
                largestCount = Math.max(largestCount, count);
                counts += count;
                lengths += entry.largest();
                products += count * entry.largest();
                entries++;
                last = index;
            }
        }
    }

    /** "Gate 1200 x 900" is no 900 pieces beside counts of 8 and 6, though "Slat 1200 x 900" is. */
    boolean isSizeOfWhole(int index) {
        TypedLine line = lines.get(index);
        TypedEntry entry = line.first();
        if (entry.smallest() < Math.max(LARGE_COUNT, 10 * secondCount) || entries < 2 || !entry.isBarePair()) {
            return false;
        }
        Phrase words = Phrase.of(entry.label());
        return line.body().endsWith(":")
                || (entry.joint() == TypedEntry.Joint.LOOSE
                        && entry.label().isEmpty()
                        && lines.stream().anyMatch(TypedLine::isFirm))
                || (entry.labelFirst()
                        && entry.joint() != TypedEntry.Joint.LEANING
                        && (words.has(Concept.PLACE) || !words.has(Concept.PART))
                        && (index == 0 || !lines.get(index - 1).hasEntries()));
    }

    /** Whether a line with no entry stands below them all, and its one number is that of all pieces. */
    boolean isCountOfAll(int index) {
        return index > last
                && entries > 1
                && lines.get(index).body().matches("\\D*" + Math.round(counts) + "\\D*")
                && lines.get(index).words().has(Concept.COUNTED)
                && lines.get(index).words().isKnown();
    }

    /** Whether it is the last entry, and the sum of the others. */
    boolean isSum(int index) {
        TypedEntry entry = lines.get(index).first();
        if (index != last || entries < 3) {
            return false;
        }
        return entry.count() == null
                ? 2 * entry.largest() == products && (entries > 3 || counts > entries)
                : entries > 3
                        && 2 * entry.smallest() == counts
                        && (2 * entry.largest() == lengths || entry.largest() * (entry.smallest() + 1) == products);
    }
}
