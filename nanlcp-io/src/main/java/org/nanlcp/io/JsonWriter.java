package org.nanlcp.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.api.Verdict;

/** Writes plans and jobs as JSON of format 1, one line each. */
public final class JsonWriter {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private JsonWriter() {}

    /** A job as one line, with its line end. Fields at their defaults are left out. */
    public static String render(Job job) {
        Fields root = new Fields()
                .with("name", job.name())
                .with("unit", job.unit().orElse(null))
                .with(
                        "stocks",
                        job.stocks().stream()
                                .map(stock -> new Fields()
                                        .with("id", stock.id())
                                        .with("length", stock.length())
                                        .with("cost", stock.cost().orElse(null))
                                        .with("quantity", boxed(stock.quantity()))
                                        .with("material", stock.material().orElse(null)))
                                .toList())
                .with(
                        "items",
                        job.items().stream()
                                .map(item -> identity(item)
                                        .with("quantity", item.quantity())
                                        .with("max", boxed(item.max())))
                                .toList())
                .with("setupCost", unlessZero(job.setupCost()))
                .with(
                        "overrun",
                        job.overrun().equals(Overrun.NONE)
                                ? null
                                : job.overrun().toString().matches("\\d+")
                                        ? new BigDecimal(job.overrun().toString())
                                        : job.overrun().toString())
                .with("kerf", unlessZero(job.kerf()))
                .with("trimStart", unlessZero(job.trimStart()))
                .with("trimEnd", unlessZero(job.trimEnd()))
                .with("maxPieces", boxed(job.maxPieces()))
                .with("maxDistinct", boxed(job.maxDistinct()))
                .with("maxWaste", job.maxWaste().orElse(null))
                .with("minRun", job.minRun() > 1 ? job.minRun() : null)
                .with("maxPatterns", boxed(job.maxPatterns()))
                .with("minOffcut", job.minOffcut().orElse(null))
                .with(
                        "start",
                        job.start().isEmpty()
                                ? null
                                : job.start().stream()
                                        .map(pattern -> pattern(pattern, cut -> null))
                                        .toList());
        return line(root);
    }

    /** A checker's verdict as one line, with its line end. */
    public static String render(String jobName, Verdict verdict) {
        return line(verdict(new Fields().with("format", 1).with("name", jobName), verdict));
    }

    static String render(Answer answer) {
        if (answer.error != null) {
            return line(new Fields().with("name", answer.name).with("error", answer.error));
        }
        Tradeoff curve = answer.curve;
        if (curve == null) {
            return line(plan(answer.plans.get(0), answer));
        }
        boolean failed = answer.failure().isPresent();
        List<Fields> points = IntStream.range(0, failed ? 0 : curve.points().size())
                .mapToObj(index -> plan(curve.points().get(index), answer)
                        .with(
                                "bestFor",
                                curve.bestFor(index)
                                        .map(range -> new Fields()
                                                .with("from", range.from())
                                                .with("to", range.to()))
                                        .orElse(null)))
                .toList();
        return line(new Fields()
                .with("format", 1)
                .with("name", answer.name)
                .with("points", points)
                .with("status", failed ? lower(answer.plans.get(0).status()) : null)
                .with("reason", answer.failure().orElse(null)));
    }

    private static Fields plan(Plan plan, Answer answer) {
        Job job = plan.job();
        boolean cut = !plan.patterns().isEmpty();
        PlanView view = new PlanView(plan, answer.notation);
        Fields plugins = new Fields();
        plan.plugins()
                .forEach((kind, ids) ->
                        plugins.with(kind, kind.equals("improvers") ? List.of(ids.split(",", -1)) : ids));
        return new Fields()
                .with("format", 1)
                .with("name", job.name())
                .with("status", lower(plan.status()))
                .with("stopReason", lower(plan.stopReason()))
                .with("reason", plan.reason().orElse(null))
                .with("cost", cut ? plan.cost() : null)
                .with("lowerBound", plan.status() == Status.INFEASIBLE ? null : plan.lowerBound())
                .with("stockUsed", plan.stockUsed())
                .with("patternCount", plan.patterns().size())
                .with("seconds", BigDecimal.valueOf(plan.elapsed().toMillis(), 3))
                .with("unit", job.unit().orElse(null))
                .with("materialCost", cut ? plan.materialCost() : null)
                .with("waste", plan.total(plan::waste))
                .with("offcuts", plan.total(plan::offcut))
                .with("surplus", plan.surplus())
                .with("knifeMoves", plan.knifeMoves())
                .with("openStacks", plan.openStacks())
                .with(
                        "patterns",
                        IntStream.range(0, plan.patterns().size())
                                .mapToObj(index -> pattern(view, index))
                                .toList())
                .with(
                        "items",
                        IntStream.range(0, job.items().size())
                                .mapToObj(index -> identity(job.items().get(index))
                                        .with("ordered", job.items().get(index).quantity())
                                        .with("produced", plan.produced(index)))
                                .toList())
                .with(
                        "start",
                        plan.start()
                                .map(start -> verdict(new Fields(), start)
                                        .with(
                                                "saving",
                                                start.valid() && cut
                                                        ? start.cost().subtract(plan.cost())
                                                        : null))
                                .orElse(null))
                .with("method", plan.method())
                .with("plugins", plugins)
                .with("seed", plan.seed())
                .with("notes", answer.notes.isEmpty() ? null : answer.notes)
                .with("warnings", plan.warnings().isEmpty() ? null : plan.warnings());
    }

    private static Fields pattern(PlanView view, int index) {
        Pattern pattern = view.plan.patterns().get(index);
        return pattern(
                        pattern,
                        cut -> view.deliveries(index, cut).stream()
                                .map(delivery -> new Fields()
                                        .with("item", delivery.item())
                                        .with(
                                                "id",
                                                view.plan
                                                        .job()
                                                        .items()
                                                        .get(delivery.item())
                                                        .id()
                                                        .orElse(null))
                                        .with("pieces", delivery.pieces()))
                                .toList())
                .with("waste", view.plan.waste(pattern))
                .with("offcut", unlessZero(view.plan.offcut(pattern)));
    }

    private static Fields pattern(Pattern pattern, Orders orders) {
        return new Fields()
                .with("stock", pattern.stock())
                .with("material", pattern.material())
                .with("repeat", pattern.repeat())
                .with(
                        "cuts",
                        pattern.cuts().stream()
                                .map(cut -> new Fields()
                                        .with("length", cut.length())
                                        .with("count", cut.count())
                                        .with("orders", orders.of(cut)))
                                .toList());
    }

    private static Fields verdict(Fields fields, Verdict verdict) {
        return fields.with("valid", verdict.valid())
                .with("cost", verdict.cost())
                .with("stockUsed", verdict.stockUsed())
                .with("patternCount", verdict.patternCount())
                .with("faults", verdict.faults());
    }

    private static Fields identity(Item item) {
        return new Fields()
                .with("id", item.id().orElse(null))
                .with("length", item.length())
                .with("material", item.material().orElse(null));
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static @Nullable BigDecimal unlessZero(BigDecimal value) {
        return value.signum() == 0 ? null : value;
    }

    private static @Nullable Long boxed(OptionalLong value) {
        return value.isPresent() ? value.getAsLong() : null;
    }

    private static @Nullable Integer boxed(OptionalInt value) {
        return value.isPresent() ? value.getAsInt() : null;
    }

    private static String line(Fields root) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(root, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Fields fields) {
            json.writeStartObject();
            for (Map.Entry<String, Object> field : fields.values.entrySet()) {
                json.writeFieldName(field.getKey());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof BigDecimal number) {
            json.writeNumber(Notation.plain(number).toPlainString());
        } else {
            json.writeObject(value);
        }
    }

    private interface Orders {
        @Nullable
        List<Fields> of(Cut cut);
    }

    /** An object's fields in order, without those that are null. */
    private static final class Fields {
        private final Map<String, Object> values = new LinkedHashMap<>();

        Fields with(String name, @Nullable Object value) {
            if (value != null) {
                values.put(name, value);
            }
            return this;
        }
    }
}
