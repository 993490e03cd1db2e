package org.nanlcp.io;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;

/** Fills the report's template. The template escapes every label; only the drawings go in as markup. */
final class HtmlWriter {
    private static final int MAX_LISTED_KNIVES = 60;

    private HtmlWriter() {}

    static String render(List<Answer> answers) {
        Map<String, Object> page = Map.of(
                "title",
                answers.size() == 1 ? Labels.printable(answers.get(0).name) : answers.size() + " jobs",
                "definitions",
                PatternDrawing.DEFINITIONS,
                "jobs",
                IntStream.range(0, answers.size())
                        .mapToObj(index -> job(answers.get(index), "plan-" + index + "-"))
                        .toList());
        try (Reader template = new InputStreamReader(
                Objects.requireNonNull(HtmlWriter.class.getResourceAsStream("report.mustache")),
                StandardCharsets.UTF_8)) {
            return new DefaultMustacheFactory("org/nanlcp/io")
                    .compile(template, "report.mustache")
                    .execute(new StringWriter(), page)
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Object> job(Answer answer, String prefix) {
        Map<String, Object> job = new HashMap<>(Map.of("name", Labels.printable(answer.name)));
        answer.failure()
                .ifPresentOrElse(
                        failure -> job.put("failure", Labels.printable(failure)),
                        () -> job.put(
                                "plans",
                                IntStream.range(0, answer.plans.size())
                                        .mapToObj(index -> plan(answer, index, prefix))
                                        .toList()));
        if (answer.curve != null && answer.failure().isEmpty()) {
            job.put(
                    "curve",
                    Map.of(
                            "drawing",
                            CurveDrawing.of(answer.curve, answer.notation, prefix),
                            "table",
                            table(Summary.curve(answer.curve, answer.notation).compact())));
        }
        return job;
    }

    private static Map<String, Object> plan(Answer answer, int index, String prefix) {
        Plan plan = answer.plans.get(index);
        PlanView view = new PlanView(plan, answer.notation);
        return Map.of(
                "anchor",
                prefix + index,
                "count",
                plan.patterns().size(),
                "headline",
                facts(Summary.headline(plan, answer.notation)),
                "background",
                facts(Summary.background(plan, answer)),
                "patterns",
                IntStream.range(0, plan.patterns().size())
                        .mapToObj(number -> pattern(view, number))
                        .toList(),
                "tables",
                view.details().stream().map(HtmlWriter::table).toList());
    }

    private static List<Map<String, String>> facts(List<Summary.Fact> facts) {
        return facts.stream()
                .map(fact -> Map.of("fact", fact.name(), "figure", fact.figure(), "detail", fact.detail()))
                .toList();
    }

    private static Map<String, Object> pattern(PlanView view, int index) {
        Pattern pattern = view.plan.patterns().get(index);
        Notation notation = view.notation;
        Job job = view.plan.job();
        List<Map<String, Object>> cuts = new ArrayList<>();
        BigDecimal knife = job.trimStart().subtract(job.kerf());
        for (Cut cut : pattern.cuts()) {
            BigDecimal pitch = cut.length().add(job.kerf());
            cuts.add(Map.of(
                    "pieces",
                    cut.count(),
                    "length",
                    notation.format(cut.length()),
                    "orders",
                    view.orders(index, cut),
                    "knives",
                    knives(knife, pitch, cut.count(), notation)));
            knife = knife.add(pitch.multiply(BigDecimal.valueOf(cut.count())));
        }
        BigDecimal offcut = view.plan.offcut(pattern);
        return Map.of(
                "number",
                index + 1,
                "repeat",
                pattern.repeat(),
                "stock",
                view.stockName(pattern),
                "drawing",
                PatternDrawing.of(view, index),
                "cuts",
                cuts,
                "waste",
                notation.withUnit(view.plan.waste(pattern))
                        + (offcut.signum() > 0 ? " · keep an offcut of " + notation.withUnit(offcut) : ""));
    }

    private static String knives(BigDecimal before, BigDecimal pitch, long count, Notation notation) {
        LongFunction<String> position = piece -> notation.format(before.add(pitch.multiply(BigDecimal.valueOf(piece))))
                .replace(' ', '\u00A0');
        return count > MAX_LISTED_KNIVES
                ? position.apply(1) + ", then every " + notation.format(pitch) + " up to " + position.apply(count)
                : LongStream.rangeClosed(1, count).mapToObj(position).collect(Collectors.joining("\u00A0· "));
    }

    private static Map<String, Object> table(Table table) {
        List<String> aligns = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.isNumeric(column) ? "number" : "text")
                .toList();
        Function<List<String>, Map<String, Object>> row = texts -> Map.of(
                "cells",
                IntStream.range(0, texts.size())
                        .mapToObj(c -> Map.of("text", texts.get(c), "align", aligns.get(c)))
                        .toList());
        return Map.of(
                "caption",
                table.title(),
                "head",
                row.apply(table.headings()),
                "rows",
                table.rows().stream()
                        .map(values ->
                                row.apply(values.stream().map(Table.Value::text).toList()))
                        .toList());
    }
}
