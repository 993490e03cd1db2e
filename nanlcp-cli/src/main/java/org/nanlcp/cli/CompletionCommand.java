package org.nanlcp.cli;

import java.io.IOException;
import picocli.AutoComplete;

/** The command {@code completion}. */
final class CompletionCommand extends Command {
    CompletionCommand(Console console) {
        super(console, "Prints a completion script for bash and zsh.", "source <(nanlcp completion)");
    }

    @Override
    public Integer call() throws IOException {
        console.print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()) + "\n");
        return Exit.OK;
    }
}
