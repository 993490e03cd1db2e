package org.nanlcp.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Format;
import org.nanlcp.io.OutputFile;

/** Where answers go: standard output and files. They are checked before the work, and one's failure costs no other. */
final class Destinations {
    private final Console console;
    private final List<Document> documents = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    /** The format in which each answer is printed as it comes, if any. */
    private final Optional<Format> streamed;

    private int printed;

    /** Something that is written whole, once all answers are in. */
    private interface Document {
        void write(List<Answer> answers) throws IOException;
    }

    Destinations(
            OutputFlags flags,
            boolean quiet,
            List<Path> inputs,
            Function<String, ResultWriter> writers,
            Console console) {
        this.console = console;
        boolean prints = !quiet || flags.paths.isEmpty();
        Optional<ResultWriter> plugin = flags.pluginFormat().map(writers);
        streamed = plugin.isPresent()
                ? Optional.empty()
                : Optional.of(flags.standardFormat(console)).filter(format -> prints);
        for (Path path : flags.paths) {
            documents.add(OutputFile.prepare(path, inputs, writers)::write);
        }
        plugin.filter(writer -> prints).ifPresent(writer -> documents.add(all -> writer.write(all, console.out)));
    }

    void add(Answer answer) throws IOException {
        if (!documents.isEmpty()) {
            answers.add(answer);
        }
        if (streamed.isPresent()) {
            console.print(streamed.get().render(answer, printed == 0));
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
            try {
                document.write(answers);
            } catch (IOException | RuntimeException e) {
                console.error(Messages.describe(e));
                failures++;
            }
        }
        if (failures == documents.size() && printed < answers.size()) {
            rescue();
        }
        return failures == 0 ? Exit.OK : Exit.FAILURE;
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
