package org.nanlcp.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.write.AnswerJson;
import org.nanlcp.io.internal.write.CsvWriter;
import org.nanlcp.io.internal.write.HtmlWriter;
import org.nanlcp.io.internal.write.PlanFileJson;
import org.nanlcp.io.internal.write.SvgWriter;
import org.nanlcp.io.internal.write.TextWriter;
import org.nanlcp.io.internal.write.XlsxWriter;

/** The ways to write answers. In each, a label stays text: never markup, a formula or an escape code. */
public enum Format {
    /** A summary and a table for a terminal or a printer. */
    TEXT,
    /** The same with ANSI colours. */
    COLOURED_TEXT,
    /** One line for each answer. */
    JSON,
    CSV,
    XLSX,
    /** A report in one file that needs no network. */
    HTML,
    SVG,
    /** A plan file, for {@link PlanFile}. It holds exactly one plan. */
    PLAN;

    /**
     * The format of a name such as {@code json}, or of a file's extension.
     *
     * @throws InvalidInputException if there is none
     */
    public static Format named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "text", "txt" -> TEXT;
            case "json", "jsonl" -> JSON;
            case "csv" -> CSV;
            case "xlsx" -> XLSX;
            case "html", "htm" -> HTML;
            case "svg" -> SVG;
            case "plan" -> PLAN;
            default ->
                throw InvalidInputException.unknown(
                        "format", name, List.of("text", "json", "csv", "xlsx", "html", "svg", "plan"));
        };
    }

    /** Whether answers can be written one at a time, with {@link #render}. */
    public boolean isStreamable() {
        return compareTo(CSV) <= 0;
    }

    /** Writes a whole document, text as UTF-8. The stream is flushed and stays open. */
    public void write(List<Answer> answers, OutputStream out) throws IOException {
        List<Outcome> outcomes = answers.stream().map(answer -> answer.outcome).toList();
        switch (this) {
            case PLAN ->
                out.write(
                        PlanFileJson.render(OutputFile.only(answers).onePlan()).getBytes(StandardCharsets.UTF_8));
            case XLSX -> XlsxWriter.write(outcomes, out);
            case HTML -> out.write(HtmlWriter.render(outcomes).getBytes(StandardCharsets.UTF_8));
            case SVG -> out.write(SvgWriter.render(outcomes).getBytes(StandardCharsets.UTF_8));
            default -> {
                for (int index = 0; index < answers.size(); index++) {
                    out.write(render(answers.get(index), index == 0).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        out.flush();
    }

    /** The text of the first or a further answer of a streamable document. */
    public String render(Answer answer, boolean first) {
        return render(answer, first, false);
    }

    /** The same. A verbose text summary names the plugins that ran even if the user chose none. */
    public String render(Answer answer, boolean first, boolean verbose) {
        return switch (this) {
            case TEXT, COLOURED_TEXT ->
                (first ? "" : "\n") + TextWriter.render(answer.outcome, this == COLOURED_TEXT, verbose);
            case JSON -> AnswerJson.render(answer.outcome);
            case CSV -> CsvWriter.render(answer.outcome, first);
            default -> throw new IllegalStateException(this + " is written whole");
        };
    }
}
