package org.nanlcp.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
    private final List<Answer> answers = new ArrayList<>();

    /** The format in which each answer is printed as it comes, if any. */
    private final Optional<Format> streamed;

    private final Optional<OutputFile> labels;
    private final Optional<OutputFile> rack;
    private final OutputFlags flags;
    private final SolverFlags run;
    private int printed;

    /** Something that is written whole, once all answers are in. */
    private interface Document {
        void write(List<Answer> answers) throws IOException;
    }

    Destinations(
            OutputFlags flags,
            SolverFlags run,
            List<Path> others,
            Optional<Path> oldRack,
            Function<String, ResultWriter> writers,
            Console console) {
        this.console = console;
        this.flags = flags;
        this.run = run;
        flags.requireDistinct();
        List<Path> inputs = Stream.concat(others.stream(), oldRack.stream()).toList();
        String sheet = flags.text(Setting.LABEL_SHEET).orElse(null);
        labels = flags.path(Setting.LABELS).map(path -> OutputFile.labels(path, inputs, sheet));
        rack = flags.path(Setting.STOCK_OUT).map(path -> OutputFile.rack(path, others));
        boolean prints = !run.quiet() || !flags.has(Setting.OUTPUT);
        Optional<ResultWriter> plugin = flags.pluginFormat().map(writers);
        streamed = plugin.isPresent()
                ? Optional.empty()
                : Optional.of(flags.standardFormat(console)).filter(format -> prints);
        for (Path path : flags.paths(Setting.OUTPUT)) {
            documents.add(OutputFile.prepare(path, inputs, writers)::write);
        }
        plugin.filter(writer -> prints).ifPresent(writer -> documents.add(all -> writer.write(all, console.out)));
    }

    void add(Answer answer) throws IOException {
        if (!documents.isEmpty() || labels.isPresent() || rack.isPresent()) {
            answers.add(answer);
        }
        if (streamed.isPresent()) {
            console.print(streamed.get().render(answer, printed == 0, run.verbose()));
            printed++;
        }
    }

    /** Writes the documents, and returns the exit code for that. */
    int finish() {
        if (answers.isEmpty()) {
            return Exit.OK;
        }
        int failures = 0;
        for (Document document : documents) {
            failures += write(document);
        }
        if (failures == documents.size() && printed < answers.size()) {
            rescue();
        }
        boolean planned = answers.get(0).error().isEmpty()
                && answers.get(0).plans().get(0).reason().isEmpty();
        if (planned && labels.isPresent()) {
            failures += write(labels.get()::write);
        }
        boolean allPrinted = streamed.isEmpty() || printed == answers.size();
        boolean complete = planned && failures == 0 && allPrinted && !console.isInterrupted();
        int ofRack = rack.map(file -> writeRack(file, complete)).orElse(Exit.OK);
        return Exit.combine(failures == 0 ? Exit.OK : Exit.FAILURE, ofRack);
    }

    /** The rack changes last, and only for a whole plan that has reached all its outputs, so a failed run can be repeated. */
    private int writeRack(OutputFile file, boolean complete) {
        Path path = flags.path(Setting.STOCK_OUT).orElseThrow();
        boolean existed = Files.exists(path);
        String untouched = path + " is not " + (existed ? "changed" : "written");
        if (!complete) {
            console.message(untouched + ", since the run did not end with a plan in every output");
            return Exit.OK;
        }
        try {
            file.write(answers, console::warning);
        } catch (IOException | RuntimeException e) {
            console.error(Messages.describe(e));
            console.message(untouched + " by this run; the plan is in its other outputs");
            return e instanceof InvalidInputException ? Exit.BAD_INPUT : Exit.FAILURE;
        }
        if (existed && !run.quiet()) {
            console.message(path + " is now the rack after cutting; the old one is kept beside it, ending in .bak");
        }
        return Exit.OK;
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
