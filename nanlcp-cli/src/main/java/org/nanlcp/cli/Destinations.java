package org.nanlcp.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Format;
import org.nanlcp.io.OutputFile;
import org.nanlcp.io.internal.options.Setting;

/** Where answers go: standard output and files. They are checked before the work, and one's failure costs no other. */
final class Destinations {
    private final Console console;
    private final List<Document> documents = new ArrayList<>();

    /** Those that are written only if there is a plan. */
    private final List<Document> ofPlan = new ArrayList<>();

    /** The rack and the stock list to book on, by their files. */
    private final Map<Path, OutputFile> books = new LinkedHashMap<>();

    private final List<Answer> answers = new ArrayList<>();

    /** The format in which each answer is printed as it comes, if any. */
    private final Optional<Format> streamed;

    private final Optional<OutputFile> labels;
    private final UnaryOperator<Answer> labelled;
    private final RunFlags run;
    private int printed;

    /** Something that is written whole, once all answers are in. */
    private interface Document {
        void write(List<Answer> answers) throws IOException;
    }

    /** Of the inputs, only the job's rack and stock list may be replaced, by their own new versions. */
    Destinations(
            OutputFlags flags,
            RunFlags run,
            JobFlags job,
            List<Path> otherInputs,
            Function<String, ResultWriter> writers,
            Console console) {
        this.console = console;
        this.run = run;
        flags.requireDistinct(job.stockList());
        Function<Optional<Path>, List<Path>> inputsAnd =
                more -> Stream.of(job.inputs().stream(), otherInputs.stream(), more.stream())
                        .flatMap(some -> some)
                        .toList();
        List<Path> inputs = Stream.concat(inputsAnd.apply(job.rack()).stream(), job.stockList().stream())
                .toList();
        Optional<Path> rack = flags.rackOut(job.stockList());
        rack.ifPresent(path -> books.put(path, OutputFile.rack(path, inputsAnd.apply(job.stockList()))));
        flags.listOut(job.stockList())
                .ifPresent(path ->
                        books.put(path, OutputFile.stockList(path, inputsAnd.apply(job.rack()), rack.isPresent())));
        flags.ignoredStockOuts(job.stockList())
                .forEach(path -> console.warning(path + " is not written, since a later " + Setting.STOCK_OUT.flag
                        + " takes its place; name a stock list with " + Setting.STOCK_FILE.flag));
        boolean prints = !run.quiet() || !flags.has(Setting.OUTPUT);
        Optional<ResultWriter> plugin = flags.pluginFormat().map(writers);
        streamed = plugin.isPresent()
                ? Optional.empty()
                : Optional.of(flags.standardFormat(console)).filter(format -> prints);
        for (Path path : flags.paths(Setting.OUTPUT)) {
            (OutputFlags.isPlanFile(path) ? ofPlan : documents).add(OutputFile.prepare(path, inputs, writers)::write);
        }
        plugin.filter(writer -> prints).ifPresent(writer -> documents.add(all -> writer.write(all, console.out)));
        labelled = flags.labelled();
        String sheet = flags.text(Setting.LABEL_SHEET).orElse(null);
        labels = flags.path(Setting.LABELS).map(path -> OutputFile.labels(path, inputs, sheet));
    }

    void add(Answer answer) throws IOException {
        if (!documents.isEmpty() || !ofPlan.isEmpty() || labels.isPresent() || !books.isEmpty()) {
            answers.add(answer);
        }
        if (streamed.isPresent()) {
            console.print(streamed.get().render(answer, printed == 0, run.verbose()));
            printed++;
        }
    }

    /** Writes a command's only answer everywhere, and returns the exit code for it all. A closed pipe costs no file. */
    int deliver(Answer answer, int status) throws IOException {
        try {
            add(answer);
        } catch (IOException e) {
            finish();
            throw e;
        }
        return Exit.combine(status, finish());
    }

    /** Writes the documents, and returns the exit code for that. */
    int finish() {
        if (answers.isEmpty()) {
            return Exit.OK;
        }
        boolean planned = answers.get(0).error().isEmpty()
                && answers.get(0).plans().get(0).reason().isEmpty();
        List<Document> due = Stream.concat(planned ? ofPlan.stream() : Stream.empty(), documents.stream())
                .toList();
        int failures = due.stream().mapToInt(this::write).sum();
        if (failures == due.size() && printed < answers.size() && (planned || !due.isEmpty())) {
            rescue();
        }

        boolean allPrinted = streamed.isEmpty() || printed == answers.size();
        int status = Exit.combine(
                failures == 0 ? Exit.OK : Exit.FAILURE,
                labels.filter(any -> planned).map(this::writeLabels).orElse(Exit.OK));
        for (Map.Entry<Path, OutputFile> book : books.entrySet()) {
            boolean complete = planned && status == Exit.OK && allPrinted && !console.isInterrupted();
            status = Exit.combine(status, book(book.getKey(), book.getValue(), complete));
        }
        return status;
    }

    /** Bars that the plan does not have are bad usage, which shows only now. */
    private int writeLabels(OutputFile file) {
        try {
            Answer narrowed = labelled.apply(answers.get(0));
            return write(all -> file.write(List.of(narrowed))) == 0 ? Exit.OK : Exit.FAILURE;
        } catch (InvalidInputException e) {
            console.refusal("", e);
            return Exit.BAD_INPUT;
        }
    }

    /** Stock is booked last, and only for a whole plan that has reached all its outputs, so a failed run can be repeated. */
    private int book(Path path, OutputFile file, boolean complete) {
        boolean existed = Files.exists(path);
        String untouched = path + " is not " + (existed ? "changed" : "written");
        if (!complete) {
            console.message(untouched + ", since the run did not end with a plan in every output");
            return Exit.OK;
        }
        try {
            if (file.update(answers.get(0), console::warning) && existed && !run.quiet()) {
                console.message(
                        path + " now shows the stock after cutting; the old file is kept beside it, ending in .bak");
            }
            return Exit.OK;
        } catch (IOException | RuntimeException e) {
            console.error(Messages.describe(e));
            console.message(untouched + " by this run; the plan is in its other outputs");
            return e instanceof InvalidInputException ? Exit.BAD_INPUT : Exit.FAILURE;
        }
    }

    /** Returns the number of failures: 0 or 1. */
    private int write(Document document) {
        try {
            document.write(answers);
            return 0;
        } catch (IOException | RuntimeException e) {
            console.error(Messages.describe(e));
            return 1;
        }
    }

    /** Nothing holds the answers, which may have taken hours. */
    private void rescue() {
        try {
            Path file = Files.createTempFile("nanlcp-plan-", ".json");
            try (OutputStream out = Files.newOutputStream(file)) {
                Format.JSON.write(answers, out);
            }
            console.message("The result is kept in " + file);
        } catch (IOException e) {
            console.error(Messages.describe(e));
        }
    }
}
