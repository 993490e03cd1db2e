package org.nanlcp.io.internal.write;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.io.internal.view.Summary;
import org.nanlcp.io.internal.view.Table;
import org.nanlcp.io.internal.words.Text;

/** Fills the report's template. The template escapes every label; only the drawings go in as markup. */
public final class HtmlWriter {
    private static final int MAX_LISTED_KNIVES = 60;

    private HtmlWriter() {}

    public static String render(List<Outcome> answers) {
        Fields page = new Fields()
                .with(
                        "title",
                        answers.size() == 1 ? Text.printable(answers.get(0).name()) : answers.size() + " jobs")
                .with("definitions", PatternDrawing.DEFINITIONS)
                .withEach("jobs", answers.size(), index -> job(answers.get(index), "plan-" + index + "-"));
        return fill("report.mustache", page);
    }

    static String fill(String name, Fields page) {
        try (Reader template = new InputStreamReader(
                Objects.requireNonNull(HtmlWriter.class.getResourceAsStream(name)), StandardCharsets.UTF_8)) {
            return new DefaultMustacheFactory("org/nanlcp/io/internal/write")
                    .compile(template, name)
                    .execute(new StringWriter(), page.toMap())
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Fields job(Outcome answer, String prefix) {
        Fields job = new Fields().with("name", Text.printable(answer.name()));
        if (answer.failure().isPresent()) {
            return job.with("failure", answer.failure().map(Text::printable));
        }
        if (answer.curve() != null) {
            Fields table =
                    table(Summary.curve(answer.curve(), answer.notation()).compact());
            job.with(
                    "curve",
                    new Fields()
                            .with("drawing", CurveDrawing.of(answer.curve(), answer.notation(), prefix))
                            .with("table", table));
        }
        return job.withEach("plans", answer.plans().size(), index -> plan(answer, index, prefix));
    }

    private static Fields plan(Outcome answer, int index, String prefix) {
        Plan plan = answer.plans().get(index);
        PlanView view = new PlanView(plan, answer.notation());
        return new Fields()
                .with("anchor", prefix + index)
                .with("count", plan.patterns().size())
                .withEach("headline", Summary.headline(plan, answer.notation()), HtmlWriter::fact)
                .withEach(
                        "partial",
                        Summary.partial(plan, answer.notation()).stream().toList(),
                        HtmlWriter::fact)
                .withEach("opening", view.opening(), HtmlWriter::table)
                .withEach("warnings", Summary.warnings(plan, answer), HtmlWriter::fact)
                .withEach("background", Summary.background(plan, answer), HtmlWriter::fact)
                .withEach("patterns", plan.patterns().size(), number -> pattern(view, number))
                .withEach("tables", view.details(true), HtmlWriter::table);
    }

    private static Fields fact(Summary.Fact fact) {
        return new Fields()
                .with("fact", fact.name())
                .with("figure", fact.figure())
                .with("detail", fact.detail());
    }

    private static Fields pattern(PlanView view, int index) {
        Pattern pattern = view.plan.patterns().get(index);
        LengthNotation notation = view.notation;
        Job job = view.plan.job();
        List<Fields> cuts = new ArrayList<>();
        BigDecimal knife = PlanView.trimStart(view.plan, pattern).subtract(job.kerf());
        for (Cut cut : pattern.cuts()) {
            BigDecimal pitch = cut.length().add(job.kerf());
            cuts.add(new Fields()
                    .with("pieces", cut.count())
                    .with("length", notation.format(cut.length()))
                    .with("orders", view.orders(index, cut))
                    .with("details", view.details(index, cut))
                    .with("knives", knives(knife, pitch, cut.count(), notation)));
            knife = knife.add(pitch.multiply(BigDecimal.valueOf(cut.count())));
        }
        BigDecimal offcut = view.plan.offcut(pattern);
        String keep = offcut.signum() > 0 ? " · keep an offcut of " + notation.withUnit(offcut) : "";
        return new Fields()
                .with("material", view.materialHeading(index))
                .with("number", index + 1)
                .with("repeat", pattern.repeat())
                .with("stock", view.stockName(pattern))
                .with("drawing", PatternDrawing.of(view, index))
                .withEach("cuts", cuts, cut -> cut)
                .with("waste", notation.withUnit(view.plan.waste(pattern)) + keep);
    }

    private static String knives(BigDecimal before, BigDecimal pitch, long count, LengthNotation notation) {
        LongFunction<String> position = piece -> notation.format(before.add(pitch.multiply(BigDecimal.valueOf(piece))))
                .replace(' ', '\u00A0');
        return count > MAX_LISTED_KNIVES
                ? position.apply(1) + ", then every " + notation.format(pitch) + " up to " + position.apply(count)
                : LongStream.rangeClosed(1, count).mapToObj(position).collect(Collectors.joining("\u00A0· "));
    }

    private static Fields table(Table table) {
        List<String> aligns = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.isNumeric(column) ? "number" : "text")
                .toList();
        return new Fields()
                .with("caption", table.title())
                .with("head", row(aligns, table.headings()::get))
                .withEach(
                        "rows",
                        table.rows(),
                        values -> row(aligns, column -> values.get(column).text()));
    }

    private static Fields row(List<String> aligns, IntFunction<String> text) {
        return new Fields()
                .withEach(
                        "cells",
                        aligns.size(),
                        column -> new Fields().with("text", text.apply(column)).with("align", aligns.get(column)));
    }
}
