package org.nanlcp.io.internal.cutlist.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.number.Orientation;
import org.nanlcp.io.internal.options.Setting;

/** Two columns of numbers with no known names, of which one is the length and the other the count. */
record BarePair(Assignment table, ColumnProfile first, ColumnProfile second) {

    /** The pair, if the table has no other column for either role but one that numbers its rows. */
    static Optional<BarePair> of(Assignment table) {
        List<ColumnProfile> bare =
                new ArrayList<>(table.free(column -> LengthClues.isUnnamed(column) && !column.isVoidOrTicks()));
        if (bare.size() > 2 && (bare.get(0).isCounter() || bare.get(0).isSerial())) {
            bare.remove(0);
        }
        boolean named = LengthClues.isCounted(table)
                || table.anyFree(column -> column.heading.namesSize() && column.isNumeric());
        return bare.size() == 2 && !named
                ? Optional.of(new BarePair(table, bare.get(0), bare.get(1)))
                : Optional.empty();
    }

    /** The one that holds the lengths, unless that is a close call. */
    Optional<ColumnProfile> length() {
        if (isMeasured(first) || isMeasured(second)) {
            return isMeasured(first) && isMeasured(second)
                    ? Optional.empty()
                    : Optional.of(isMeasured(first) ? first : second);
        }
        String told = table.hints.get(Setting.TYPED);
        if (told != null) {
            return Optional.of(
                    (told.equals("larger") ? first.median() >= second.median() : told.equals("length-first"))
                            ? first
                            : second);
        }
        Orientation orientation = new Orientation();
        first.rowsWith(second).forEach(row -> orientation.add(first.at(row), second.at(row)));
        Orientation.Verdict verdict = orientation.judge(table.stockFor(first), false);
        boolean either = first.largest() < second.largest() && !(second.largest() > table.stockFor(second));
        return verdict == Orientation.Verdict.SWAPPED
                ? Optional.of(second)
                : Optional.of(first).filter(column -> verdict == Orientation.Verdict.AS_PRESUMED && !either);
    }

    private static boolean isMeasured(ColumnProfile column) {
        return column.hasUnits() || !column.isWhole();
    }
}
