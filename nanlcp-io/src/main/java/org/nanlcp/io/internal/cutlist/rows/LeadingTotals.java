package org.nanlcp.io.internal.cutlist.rows;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.io.internal.cutlist.rows.Totals.Figures;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Row;

/** Finds subtotals that stand above their rows, as in a pivot table or an outline. All the list must be such groups. */
final class LeadingTotals {
    private LeadingTotals() {}

    /** The lines without those subtotals, but for one that names a material, which stays as its heading. */
    static List<Line> remove(List<Line> lines, Account account) {
        List<Integer> heads = new ArrayList<>();
        int larger = 0;
        int at = 0;
        while (at < lines.size()) {
            int rows = summed(lines, at);
            if (rows == 0 || account.hints().keeps(lines.get(at).row())) {
                return lines;
            }
            heads.add(at);
            larger += rows > 1 ? 1 : 0;
            at += 1 + rows;
        }
        // 1200 x 4 may well be followed by 600 x 2 and 600 x 2.
        if (larger == 0 || lines.size() < 4) {
            return lines;
        }
        if (larger == 1) {
            heads.forEach(head -> account.problem(
                    Doubt.aboutRow(account.hints(), lines.get(head).row(), "the total of the rows below")));
            return lines;
        }
        List<Line> kept = new ArrayList<>();
        for (int group = 0; group < heads.size(); group++) {
            Line head = lines.get(heads.get(group));
            Line first = lines.get(heads.get(group) + 1);
            List<Row> above = new ArrayList<>(head.above());
            if (TextRows.namesMaterial(List.of(head.row()))) {
                above.add(head.row());
            } else {
                account.leaveOut(head.row(), "the total of the rows below", true);
            }
            above.addAll(first.above());
            kept.add(new Line(first.row(), first.length(), first.quantity(), above));
            kept.addAll(lines.subList(
                    heads.get(group) + 2, group + 1 < heads.size() ? heads.get(group + 1) : lines.size()));
        }
        return kept;
    }

    /** How many rows right below a line add up to it, in both count and length; 0 if none do. */
    private static int summed(List<Line> lines, int head) {
        Figures total = figures(lines.get(head));
        Totals below = new Totals();
        int rows = 0;
        while (head + rows + 1 < lines.size() && below.pieces() < total.count()) {
            below.add(figures(lines.get(head + ++rows)));
        }
        return below.match(total, false).both() ? rows : 0;
    }

    private static Figures figures(Line line) {
        return Figures.of(line.length(), line.quantity());
    }
}
