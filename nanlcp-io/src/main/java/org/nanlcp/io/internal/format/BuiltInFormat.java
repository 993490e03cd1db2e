package org.nanlcp.io.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.OutputFormat;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Format;

/** A {@link Format} as a plugin. ServiceLoader needs a class for each. */
public abstract class BuiltInFormat implements OutputFormat {
    private final Format format;
    private final String description;
    private final List<String> extensions;

    private BuiltInFormat(Format format, String description, String... extensions) {
        this.format = format;
        this.description = description;
        this.extensions = List.of(extensions);
    }

    @Override
    public String id() {
        return format.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<String> extensions() {
        return extensions;
    }

    @Override
    public boolean writesCurves() {
        return format != Format.PLAN;
    }

    @Override
    public void write(List<JobResult> results, Options options, OutputStream out) throws IOException {
        format.write(results.stream().map(BuiltInFormat::asAnswer).toList(), out);
    }

    /** An answer knows the notation of its input, so it is kept. */
    private static Answer asAnswer(JobResult result) {
        if (result instanceof Answer answer) {
            return answer;
        }
        return result.error()
                .map(error -> Answer.error(result.name(), error))
                .or(() -> result.curve().map(Answer::of))
                .orElseGet(() -> Answer.of(result.plans().get(0)));
    }

    /** {@link Format#TEXT}. */
    public static final class Text extends BuiltInFormat {
        public Text() {
            super(Format.TEXT, "a summary and a table, for a terminal or a printer", "txt");
        }
    }

    /** {@link Format#JSON}. */
    public static final class Json extends BuiltInFormat {
        public Json() {
            super(Format.JSON, "one line of JSON for each job", "json", "jsonl");
        }
    }

    /** {@link Format#CSV}. */
    public static final class Csv extends BuiltInFormat {
        public Csv() {
            super(Format.CSV, "a cutting list with one row for each cut", "csv");
        }
    }

    /** {@link Format#XLSX}. */
    public static final class Xlsx extends BuiltInFormat {
        public Xlsx() {
            super(Format.XLSX, "a workbook", "xlsx");
        }
    }

    /** {@link Format#HTML}. */
    public static final class Html extends BuiltInFormat {
        public Html() {
            super(Format.HTML, "a report in one file, for the screen and for print", "html", "htm");
        }
    }

    /** {@link Format#SVG}. */
    public static final class Svg extends BuiltInFormat {
        public Svg() {
            super(Format.SVG, "a drawing", "svg");
        }
    }

    /** {@link Format#PLAN}. */
    public static final class PlanFile extends BuiltInFormat {
        public PlanFile() {
            super(Format.PLAN, "a plan file, to print, book and re-plan from", "plan");
        }
    }
}
