package org.nanlcp.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The command {@code completion}. */
final class CompletionCommand extends Command {
    CompletionCommand(Console console) {
        super(console, "Prints a completion script for bash and zsh.", "source <(nanlcp completion)");
    }

    @Override
    public Integer call() throws IOException {
        console.print(AutoComplete.bash(RootCommand.NAME, new CommandLine(RootCommand.root(console, true))) + "\n");
        return Exit.OK;
    }
}
