package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.LengthNotation;

/** A job's single values by name, from text. Flags, config files and job files all set them through here. */
public final class JobFields {
    public static final List<String> NAMES = List.of(
            "setupCost",
            "overrun",
            "kerf",
            "trim",
            "trimStart",
            "trimEnd",
            "maxPieces",
            "maxDistinct",
            "maxWaste",
            "minRun",
            "maxPatterns",
            "minOffcut");

    private JobFields() {}

    /** Sets the given fields. {@code trim} goes first, so that a single end can override it. */
    static void apply(Map<String, String> values, Job.Builder job, LengthNotation notation) {
        NAMES.stream()
                .filter(values::containsKey)
                .forEach(name -> set(job, name, Objects.requireNonNull(values.get(name)), notation));
    }

    /** Reads {@code LENGTH[:COST[:QUANTITY]]}. An empty cost leaves the default. */
    static Stock stock(String text, LengthNotation notation) {
        String[] parts = text.split(":", -1);
        if (parts.length > 3) {
            throw new InvalidInputException(
                    "stock \"" + text + "\" has too many parts; write LENGTH[:COST[:QUANTITY]]");
        }
        Stock stock = Stock.of(notation.parse("stock length", parts[0]));
        if (parts.length > 1 && !parts[1].isBlank()) {
            stock = stock.withCost(number("stock cost", parts[1]));
        }
        return parts.length > 2 && !parts[2].isBlank()
                ? stock.withQuantity(whole("stock quantity", parts[2], Long.MAX_VALUE))
                : stock;
    }

    static BigDecimal number(String what, String text) {
        String plain = text.strip();
        return DecimalMark.POINT
                .read(plain)
                .or(() -> DecimalMark.COMMA.read(plain))
                .orElseThrow(() -> new InvalidInputException(what + " \"" + text + "\" is not a number"));
    }

    static long whole(String what, String text, long most) {
        BigDecimal value = number(what, text);
        if (value.stripTrailingZeros().scale() > 0) {
            throw new InvalidInputException(what + " is " + text + "; it must be a whole number");
        }
        if (value.abs().compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new InvalidInputException(what + " is " + text + "; the limit is " + most);
        }
        return value.longValue();
    }

    private static void set(Job.Builder job, String name, String text, LengthNotation notation) {
        switch (name) {
            case "setupCost" -> job.setupCost(number(name, text));
            case "overrun" -> job.overrun(Overrun.parse(text));
            case "kerf" -> job.kerf(notation.parse(name, text));
            case "trim" -> job.trimStart(notation.parse(name, text)).trimEnd(notation.parse(name, text));
            case "trimStart" -> job.trimStart(notation.parse(name, text));
            case "trimEnd" -> job.trimEnd(notation.parse(name, text));
            case "maxPieces" -> job.maxPieces((int) whole(name, text, Integer.MAX_VALUE));
            case "maxDistinct" -> job.maxDistinct((int) whole(name, text, Integer.MAX_VALUE));
            case "maxWaste" -> job.maxWaste(notation.parse(name, text));
            case "minRun" -> job.minRun(whole(name, text, Long.MAX_VALUE));
            case "maxPatterns" -> job.maxPatterns((int) whole(name, text, Integer.MAX_VALUE));
            case "minOffcut" -> job.minOffcut(notation.parse(name, text));
            default -> throw new IllegalArgumentException(name);
        }
    }
}
