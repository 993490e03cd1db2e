package org.nanlcp.io.internal.cutlist.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;

/** A tolerance as it was written, with one side or two: "5%", "±500 kg", "+10%/-5%", "+500/-0 kg" or "2". */
record Tolerance(List<Side> sides) {
    private static final Pattern SIDE = Pattern.compile(
            "(±|\\+ ?/? ?-|-/\\+|\\+|-)? ?(\\d++(?:[.,']\\d++| \\d{3}(?!\\d))*+) ?(%|\\p{L}++\\.?)? ?[/;,]? ?");
    private static final Pattern WHOLE = Pattern.compile("(?:" + SIDE + "){1,2}");
    private static final Side NONE = new Side("", "0", "");

    /** The unit is "%", a word, or empty. */
    record Side(String sign, String number, String unit) {}

    static Optional<Tolerance> of(String written) {
        // An apostrophe keeps a spreadsheet from taking "+5" for a formula.
        String text =
                written.strip().replaceFirst("^'", "").replaceAll("[−–]", "-").replaceAll("\\h+", " ");
        if (text.length() > Decimals.MAX_CHARS || !WHOLE.matcher(text).matches()) {
            return Optional.empty();
        }
        return Optional.of(new Tolerance(SIDE.matcher(text)
                .results()
                .map(part -> new Side(
                        Objects.toString(part.group(1), ""), part.group(2), Objects.toString(part.group(3), "")))
                .toList()));
    }

    /**
     * One side, which is 0 if only the other is written. It has the other's unit if it has none of its own.
     *
     * @param signed whether its column holds both sides, so that a sign says which one a figure is
     */
    Side side(boolean under, boolean signed) {
        Side side = sides.stream()
                .filter(one -> !signed || !one.sign.equals(under ? "+" : "-"))
                .findFirst()
                .orElse(NONE);
        String unit = Stream.concat(Stream.of(side), sides.stream())
                .map(Side::unit)
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElse("");
        return new Side(side.sign, side.number, unit);
    }

    /** Its figures that are not per cent, as a decimal mark reads them. */
    Optional<String> inUnit(DecimalMark mark) {
        List<Optional<BigDecimal>> figures = sides.stream()
                .filter(side -> !side.unit.equals("%"))
                .map(side -> mark.read(side.number))
                .toList();
        return figures.contains(Optional.<BigDecimal>empty())
                ? Optional.empty()
                : Optional.of(figures.stream()
                        .map(figure -> figure.orElseThrow().toPlainString())
                        .collect(Collectors.joining("/")));
    }
}
