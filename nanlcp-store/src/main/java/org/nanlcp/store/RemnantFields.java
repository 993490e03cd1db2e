package org.nanlcp.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.history.Winding;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Value;
import org.nanlcp.io.internal.words.Text;

/** Reads a remnant that is given as JSON, by a program or by the page's form. */
public final class RemnantFields {
    /** Those that the rack itself gives are passed over, so that what was read can be sent back. */
    private static final List<String> KNOWN = List.of(
            "id",
            "length",
            "unit",
            "quantity",
            "material",
            "label",
            "cost",
            "trimStart",
            "trimEnd",
            "held",
            "details",
            "key",
            "revision",
            "lengthText",
            "reserved",
            "plans");

    private static final long MOST = 1_000_000_000;
    private static final BigDecimal MOST_THOUSANDS = BigDecimal.valueOf(100);

    private final JsonNode json;

    private RemnantFields(JsonNode json) {
        this.json = json;
    }

    public static Remnant read(JsonNode json) {
        if (!json.isObject()) {
            throw new InvalidInputException(
                    "a remnant must be an object, such as {\"length\": 2400, \"unit\": \"mm\"}");
        }
        json.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> !KNOWN.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw InvalidInputException.unknown("field of a remnant", name, KNOWN);
                });
        return new RemnantFields(json).remnant();
    }

    private Remnant remnant() {
        Value size = value("length").orElseThrow(() -> new InvalidInputException("a remnant needs a length"));
        Optional<Unit> typed = Length.read(size.text()).map(Length::unit);
        Unit unit = value("unit")
                .map(name -> Unit.named(name.text()).orElseThrow(() -> name.unknown(Unit.ANY.values())))
                .or(() -> typed)
                .orElse(null);
        Unit written = typed.orElse(unit);
        // 2.400 m and 35.125 in are common, and no remnant is a thousand times as long.
        if (written == null || written == Unit.MM || written == Unit.CM) {
            refuseThousands("length", "written with no point for the thousands, or else with a fourth decimal");
        }
        refuseThousands("quantity", "written with no point");
        LengthNotation notation = new LengthNotation(unit == null ? null : unit.symbol(), false, false);
        Function<String, @Nullable BigDecimal> trim =
                name -> value(name).map(own -> own.length(notation)).orElse(null);
        Remnant remnant = new Remnant(
                text("id"),
                size.length(notation),
                unit == null ? null : unit.symbol(),
                value("quantity").map(count -> count.whole(0, MOST)).orElse(1L),
                text("material"),
                text("label"),
                value("cost")
                        .map(Value::money)
                        .filter(cost -> cost.signum() != 0)
                        .map(Decimals::plain)
                        .orElse(null),
                trim.apply("trimStart"),
                trim.apply("trimEnd"),
                value("held").map(Value::truth).orElse(false),
                details());
        if (Decimals.denoised(remnant.length()).signum() == 0) {
            throw size.wrong(Code.OUT_OF_RANGE, "more than 0");
        }
        checkAsStock(remnant);
        return remnant;
    }

    /** In a text, the point of 2.400 may group thousands. In a JSON number it cannot. */
    private void refuseThousands(String name, String rule) {
        value(name)
                .filter(value -> json.get(name).isTextual() && mayBeThousands(value.text()))
                .ifPresent(value -> {
                    throw value.wrong(Code.DOUBT, rule);
                });
    }

    /** The two decimal marks read it differently, and as thousands it is not absurdly large. */
    private static boolean mayBeThousands(String text) {
        return Length.read(text, DecimalMark.POINT)
                .filter(point -> point.value().compareTo(MOST_THOUSANDS) < 0)
                .flatMap(point -> Length.read(text, DecimalMark.COMMA).filter(comma -> !comma.equals(point)))
                .isPresent();
    }

    /** One that no job could take would make every solve with the rack fail. */
    private static void checkAsStock(Remnant remnant) {
        try {
            Job.builder()
                    .stocks(List.of(Stock.of(1), remnant.row().stock().withId("remnant")))
                    .item(1, 1)
                    .build();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(text -> text.replace("stocks[1].", "the remnant's "))
                    .toList());
        }
    }

    private Map<String, String> details() {
        JsonNode given = json.path("details");
        if (!given.isObject() && !given.isMissingNode() && !given.isNull()) {
            throw new InvalidInputException("details must be an object, such as {\"Shelf\": \"B2\"}");
        }
        Map<String, String> details = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> detail : given.properties()) {
            String heading = Text.printable(detail.getKey()).strip();
            if (heading.isEmpty() || Remnant.isField(heading) || KNOWN.stream().anyMatch(heading::equalsIgnoreCase)) {
                throw new InvalidInputException("a detail cannot be called " + Text.quoted(heading));
            }
            value(heading, detail.getValue()).ifPresent(value -> details.put(heading, text(heading, value)));
        }
        return details;
    }

    /** A weight or a run length that no job could take would make every solve of coils with the rack fail. */
    private static String text(String heading, Value value) {
        if (Winding.unitOf(heading).isEmpty()) {
            return value.text();
        }
        List<BigDecimal> readings = Stream.of(DecimalMark.values())
                .flatMap(mark -> mark.read(value.text()).stream())
                .map(Decimals::plain)
                .distinct()
                .toList();
        if (readings.size() > 1) {
            throw value.wrong(Code.DOUBT, "written with no mark for the thousands, or else with a fourth decimal");
        }
        return readings.stream()
                .filter(figure -> figure.signum() > 0
                        && figure.scale() <= Decimals.MAX_SCALE
                        && figure.compareTo(BigDecimal.valueOf(MOST)) <= 0)
                .map(Decimals::unmistakable)
                .findFirst()
                .orElseThrow(() -> value.wrong(Code.INVALID, "a number above 0, with no unit"));
    }

    private @Nullable String text(String name) {
        return value(name).map(Value::text).orElse(null);
    }

    private Optional<Value> value(String name) {
        return value(name, json.path(name));
    }

    /** A blank field is one that is not given. */
    private static Optional<Value> value(String name, JsonNode node) {
        if (node.isContainerNode()) {
            throw new InvalidInputException("the remnant's " + name + " must be a number or a text");
        }
        boolean isPlain = node.isNumber() && Math.abs(node.decimalValue().scale()) <= Decimals.MAX_CHARS;
        String text = isPlain
                ? node.decimalValue().toPlainString()
                : node.isNull() ? "" : Text.printable(node.asText()).strip();
        return text.isEmpty() ? Optional.empty() : Optional.of(new Value("", "the remnant's " + name, text));
    }
}
