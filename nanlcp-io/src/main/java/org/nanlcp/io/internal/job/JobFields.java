package org.nanlcp.io.internal.job;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Preference;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Underrun;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.LengthNotation;

/** A job's single values by name. Flags, config files and job files set them from text through here, and a job file is written from here. */
public final class JobFields {
    /** In the order in which they are set: {@code trim} goes before the single ends, so that they can override it. */
    private static final List<Field> FIELDS = List.of(
            new Field(
                    "setupCost",
                    (job, given) -> job.setupCost(number(given.name, given.text)),
                    job -> unlessZero(job.setupCost())),
            new Field(
                    "overrun", (job, given) -> job.overrun(Overrun.parse(given.text)), job -> tolerance(job.overrun())),
            new Field(
                    "underrun",
                    (job, given) -> job.underrun(Underrun.parse(given.text)),
                    job -> tolerance(job.underrun())),
            new Field("kerf", (job, given) -> job.kerf(given.length()), job -> unlessZero(job.kerf())),
            new Field(
                    "trim",
                    (job, given) -> job.trimStart(given.length()).trimEnd(given.length()),
                    job -> Optional.empty()),
            new Field("trimStart", (job, given) -> job.trimStart(given.length()), job -> unlessZero(job.trimStart())),
            new Field("trimEnd", (job, given) -> job.trimEnd(given.length()), job -> unlessZero(job.trimEnd())),
            new Field("maxPieces", (job, given) -> job.maxPieces(given.count()), Job::maxPieces),
            new Field("maxDistinct", (job, given) -> job.maxDistinct(given.count()), Job::maxDistinct),
            new Field("maxWaste", (job, given) -> job.maxWaste(given.length()), Job::maxWaste),
            new Field("maxScrap", (job, given) -> job.maxScrap(given.length()), Job::maxScrap),
            new Field(
                    "minRun",
                    (job, given) -> job.minRun(whole(given.name, given.text, Long.MAX_VALUE)),
                    job -> Optional.of(job.minRun()).filter(rolls -> rolls > 1)),
            new Field(
                    "runMultiple",
                    (job, given) -> job.runMultiple(whole(given.name, given.text, Long.MAX_VALUE)),
                    job -> Optional.of(job.runMultiple()).filter(rolls -> rolls > 1)),
            new Field("maxPatterns", (job, given) -> job.maxPatterns(given.count()), Job::maxPatterns),
            new Field("minOffcut", (job, given) -> job.minOffcut(given.length()), Job::minOffcut),
            new Field(
                    "partial",
                    (job, given) -> job.partial(truth(given.name, given.text)),
                    job -> Optional.of(job.partial()).filter(set -> set)),
            new Field(
                    "prefer",
                    (job, given) -> job.prefer(preference(given.text)),
                    job -> Optional.of(job.prefer()).filter(Preference.OFFCUTS::equals)));

    public static final List<String> NAMES = FIELDS.stream().map(Field::name).toList();

    /** How a field is set, and its value as an optional that is empty at the default. */
    private record Field(String name, BiConsumer<Job.Builder, Given> set, Function<Job, Object> get) {}

    private record Given(String name, String text, LengthNotation notation) {
        BigDecimal length() {
            return notation.parse(name, text);
        }

        int count() {
            return (int) whole(name, text, Integer.MAX_VALUE);
        }
    }

    private JobFields() {}

    /** Hands over each field's name, and its value as an optional that is empty at the default. */
    public static void forEach(Job job, BiConsumer<String, Object> receiver) {
        FIELDS.forEach(field -> receiver.accept(field.name, field.get.apply(job)));
    }

    static void apply(Map<String, String> values, Job.Builder job, LengthNotation notation) {
        for (Field field : FIELDS) {
            String text = values.get(field.name);
            if (text != null) {
                field.set.accept(job, new Given(field.name, text, notation));
            }
        }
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

    private static Optional<BigDecimal> unlessZero(BigDecimal value) {
        return Optional.of(value).filter(number -> number.signum() != 0);
    }

    static boolean truth(String what, String text) {
        if (!text.matches("(?i)true|false")) {
            throw new InvalidInputException(what + " is \"" + text + "\"; it must be true or false");
        }
        return Boolean.parseBoolean(text);
    }

    private static Preference preference(String name) {
        return switch (name) {
            case "patterns" -> Preference.PATTERNS;
            case "offcuts" -> Preference.OFFCUTS;
            default -> throw InvalidInputException.unknown("value for prefer", name, List.of("patterns", "offcuts"));
        };
    }

    /** An overrun or underrun as a job file has it: a count as a number, and anything else as text. */
    public static Object written(Object tolerance) {
        String text = tolerance.toString();
        return text.matches("\\d+") ? new BigDecimal(text) : text;
    }

    private static Optional<Object> tolerance(Object tolerance) {
        return Optional.of(written(tolerance))
                .filter(value -> !(value instanceof BigDecimal count && count.signum() == 0));
    }
}
