package org.nanlcp.io.internal.cutlist.values;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.rows.Line;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.number.WrittenDate;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Text;

/** Reads an order's column of due dates. A cell that is no date gets a warning, and its piece is cut all the same. */
public final class DueDates {
    private static final String MONTH_FIRST = "month-first";
    private static final String DAY_FIRST = "day-first";

    private final @Nullable ColumnProfile column;
    private final Map<Cell, Optional<LocalDate>> days = new HashMap<>();

    /** Day and month are in the order that the column itself shows. Failing that, a list in inches has the month first. */
    public DueDates(Cells cells, List<Line> lines, @Nullable Unit unit) {
        column = cells.table().one(Role.DUE);
        if (column == null) {
            return;
        }
        Map<Cell, Optional<WrittenDate>> written = new LinkedHashMap<>();
        for (Line line : lines) {
            Cell cell = column.of(line.row());
            if (!cell.isEmptyOrDash()) {
                written.computeIfAbsent(
                        cell,
                        own -> own.day() != null
                                ? Optional.of(WrittenDate.of(own.day()))
                                : WrittenDate.read(own.shown()));
            }
        }
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        boolean monthFirst = isMonthFirst(written, column, cells.account(), unit != null && unit.isImperial());
        written.forEach((cell, date) -> days.put(cell, date.flatMap(own -> own.day(monthFirst, today))));
        written.keySet().stream()
                .filter(cell -> day(cell).isPresent()
                        && written.getOrDefault(cell, Optional.empty())
                                        .orElseThrow()
                                        .year()
                                == 0)
                .findFirst()
                .ifPresent(cell -> cells.account()
                        .warn(column + " names no year, so each date is the nearest to today: "
                                + Text.quoted(cell.shown()) + " is " + day(cell).orElseThrow()));
        List<Row> undated = lines.stream()
                .map(Line::row)
                .filter(row ->
                        !column.of(row).isEmptyOrDash() && day(column.of(row)).isEmpty())
                .toList();
        if (!undated.isEmpty()) {
            cells.account()
                    .warn(
                            column + " has no date in " + Row.name(undated) + " ("
                                    + Text.quoted(column.of(undated.get(0)).shown())
                                    + "), so those pieces have no due date, and come last in an order by date; write it like 2027-01-31");
        }
    }

    /** What a row's date changes of its item. */
    public List<Limit> read(Row row, List<Limit> others) {
        Limit due = (item, units) ->
                column == null ? item : item.withDue(day(column.of(row)).orElse(null));
        return column == null
                ? others
                : Stream.concat(others.stream(), Stream.of(due)).toList();
    }

    private Optional<LocalDate> day(Cell cell) {
        return days.getOrDefault(cell, Optional.empty());
    }

    private static boolean isMonthFirst(
            Map<Cell, Optional<WrittenDate>> written, ColumnProfile column, Account account, boolean imperial) {
        Hints hints = account.hints();
        Map<Cell, WrittenDate> open = new LinkedHashMap<>();
        written.forEach((cell, date) ->
                date.filter(own -> own.open() && own.first() != own.second()).ifPresent(own -> open.put(cell, own)));
        boolean showsDayFirst = open.values().stream().anyMatch(date -> date.first() > 12);
        boolean showsMonthFirst = open.values().stream().anyMatch(date -> date.second() > 12);
        boolean monthFirst = hints.value(Setting.DATES)
                .map(MONTH_FIRST::equals)
                .orElse(showsDayFirst == showsMonthFirst ? imperial : showsMonthFirst);
        if (!open.isEmpty()) {
            account.habits.settled.put(Setting.DATES, monthFirst ? MONTH_FIRST : DAY_FIRST);
        }
        if (!open.isEmpty() && hints.get(Setting.DATES) == null && showsDayFirst == showsMonthFirst) {
            String example = Text.quoted(open.keySet().iterator().next().shown());
            account.assume(new Assumption(
                            hints,
                            column + ", with " + example + ", is read with the " + (monthFirst ? "month" : "day")
                                    + " first",
                            Setting.DATES,
                            monthFirst ? MONTH_FIRST : DAY_FIRST)
                    .or(
                            "read the " + (monthFirst ? "day" : "month") + " first",
                            Setting.DATES,
                            monthFirst ? DAY_FIRST : MONTH_FIRST));
        }
        return monthFirst;
    }
}
