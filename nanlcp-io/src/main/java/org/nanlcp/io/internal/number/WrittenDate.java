package org.nanlcp.io.internal.number;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nanlcp.io.internal.words.Calendars;
import org.nanlcp.io.internal.words.Text;

/**
 * A day as people write it: {@code 2027-01-05}, {@code 5.1.27}, {@code 1/5/2027}, {@code Tue 5 Jan} or a spreadsheet's
 * serial number. A time of day is dropped.
 *
 * @param year 0 if it names none
 * @param first the day, unless the order is open and the month comes first
 * @param open whether day and month are told apart only by their order
 */
public record WrittenDate(int year, int first, int second, boolean open) {
    private static final Pattern TIME = Pattern.compile("(?:[t\\s,]+|^)\\d\\d?:\\d\\d.*$");
    private static final Pattern WORD = Pattern.compile("\\d+|\\p{L}+");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** The serial numbers of 2000 to 2099. */
    private static final int FIRST_SERIAL = 36_526;

    private static final int LAST_SERIAL = 73_050;

    /** Words beside a date that say nothing of it. */
    private static final Set<String> FILLERS =
            Set.of("st", "nd", "rd", "th", "of", "de", "er", "r", "г", "年", "月", "日", "년", "월", "일");

    public static WrittenDate of(LocalDate day) {
        return new WrittenDate(day.getYear(), day.getDayOfMonth(), day.getMonthValue(), false);
    }

    public static Optional<WrittenDate> read(String written) {
        String text = TIME.matcher(Text.fold(written).strip()).replaceFirst("");
        if (text.matches("\\d{5}([.,]\\d+)?")) {
            int serial = Integer.parseInt(text.substring(0, 5));
            return Optional.of(of(SERIAL_ZERO.plusDays(serial)))
                    .filter(any -> serial >= FIRST_SERIAL && serial <= LAST_SERIAL);
        }
        List<String> words = WORD.matcher(text.replaceFirst("^(20\\d\\d)(\\d\\d)(\\d\\d)$", "$1-$2-$3"))
                .results()
                .map(MatchResult::group)
                .filter(word -> !FILLERS.contains(word))
                .toList();
        List<String> numbers = words.stream().filter(Text::hasDigit).toList();
        List<String> names = words.stream().filter(word -> !Text.hasDigit(word)).toList();
        if (numbers.isEmpty()
                || numbers.size() > 3
                || numbers.stream().anyMatch(number -> number.length() > 4 || number.length() == 3)) {
            return Optional.empty();
        }
        List<Integer> values = numbers.stream().map(Integer::valueOf).toList();
        // A weekday comes before the month, and "mar" may be either.
        int month = names.isEmpty() || numbers.size() == 3 ? 0 : Calendars.month(names.get(names.size() - 1));
        if (!names.subList(0, names.size() - (month > 0 ? 1 : 0)).stream().allMatch(Calendars::isWeekday)) {
            return Optional.empty();
        }
        return month > 0
                ? named(values, month)
                : values.size() < 2
                        ? Optional.empty()
                        : numeric(values, text.matches(".*\\d\\. ?\\d.*"), text.contains("月"));
    }

    private static Optional<WrittenDate> named(List<Integer> values, int month) {
        boolean yearFirst = values.get(0) > 31;
        if (values.size() == 1) {
            return Optional.of(new WrittenDate(0, values.get(0), month, false)).filter(any -> !yearFirst);
        }
        return Optional.of(
                new WrittenDate(year(values.get(yearFirst ? 0 : 1)), values.get(yearFirst ? 1 : 0), month, false));
    }

    /** Nobody writes the month first with dots. */
    private static Optional<WrittenDate> numeric(List<Integer> values, boolean dotted, boolean eastern) {
        if (values.get(0) > 31 || eastern) {
            return values.size() == 3
                    ? Optional.of(new WrittenDate(year(values.get(0)), values.get(2), values.get(1), false))
                    : Optional.of(new WrittenDate(0, values.get(1), values.get(0), false))
                            .filter(any -> eastern);
        }
        return Optional.of(
                new WrittenDate(values.size() == 3 ? year(values.get(2)) : 0, values.get(0), values.get(1), !dotted));
    }

    private static int year(int written) {
        return written < 100 ? 2000 + written : written;
    }

    /** The day, if there is such a one. With no year it is the nearest to today. */
    public Optional<LocalDate> day(boolean monthFirst, LocalDate today) {
        boolean swapped = open && monthFirst;
        return (year > 0 ? IntStream.of(year) : IntStream.rangeClosed(today.getYear() - 1, today.getYear() + 1))
                .mapToObj(own -> valid(own, swapped ? first : second, swapped ? second : first))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(day -> Math.abs(day.toEpochDay() - today.toEpochDay())));
    }

    private static Optional<LocalDate> valid(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
