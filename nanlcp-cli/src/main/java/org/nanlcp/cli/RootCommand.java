package org.nanlcp.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.nanlcp.api.BrokenPlanException;
import org.nanlcp.api.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The top of the command line: finds the subcommand, and turns what goes wrong into a message and an exit code. */
final class RootCommand {
    static final String NAME = "nanlcp";
    private static final String PURPOSE =
            "Plans how to cut rolls or bars into ordered lengths, at the least cost in material and setups.";
    private static final String FOOTER = """

            Examples:
              nanlcp serve --open
              nanlcp solve order.csv --stock 6000 --kerf 3 --setup-cost 0.5
              nanlcp render week.plan --output week.html --labels labels.html
              nanlcp replan week.plan rush.csv --done 1-35 --output week-2.plan
              nanlcp tradeoff order.xlsx --stock 5600 --output curve.html
              nanlcp read order.xlsx
              nanlcp solve --help

            Exit status: 0 a plan; 1 an internal or plugin failure, or a rejected plan; 2 bad usage or input;
            3 infeasible; 4 no plan found within the limit; 130 interrupted.""";
    private static final String VERSION = "nanlcp "
            + Objects.requireNonNullElse(RootCommand.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private static final Map<String, Function<Console, Command>> COMMANDS = commands();

    private RootCommand() {}

    static int run(String[] args, Console console) {
        // A command that is asked for is built alone, since picocli's model of each takes time.
        Function<Console, Command> asked = args.length == 0 ? null : COMMANDS.get(args[0]);
        CommandLine line = new CommandLine(
                asked != null
                        ? withHelp(asked.apply(console).spec).name(NAME + " " + args[0])
                        : root(console, !List.of(args).equals(List.of("--version"))));

        if (Arrays.stream(args).anyMatch(arg -> arg.equals("--help") || hasShortHelp(arg))) {
            GroupedHelp.install(line);
            line.getSubcommands().values().forEach(GroupedHelp::install);
        }
        line.setOut(new PrintWriter(console.out, true, StandardCharsets.UTF_8))
                .setErr(console.errorWriter())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        console.colour ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((e, given) -> misuse(e, console))
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> failure(e, Arrays.asList(args).contains("--verbose"), console));
        if (args.length == 0) {
            line.usage(console.errorWriter());
            return Exit.BAD_INPUT;
        }
        try {
            int status = line.execute(Arrays.copyOfRange(args, asked == null ? 0 : 1, args.length));
            return console.isInterrupted() ? Exit.INTERRUPTED : status;
        } catch (OutOfMemoryError e) {
            console.error("out of memory; give Java more with JAVA_OPTS=-Xmx4g");
            return Exit.FAILURE;
        }
    }

    /** Short flags may be joined, as in {@code -qh}. */
    private static boolean hasShortHelp(String arg) {
        return arg.startsWith("-") && !arg.startsWith("--") && arg.contains("h");
    }

    private static Map<String, Function<Console, Command>> commands() {
        Map<String, Function<Console, Command>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("render", RenderCommand::new);
        commands.put("replan", ReplanCommand::new);
        commands.put("tradeoff", TradeoffCommand::new);
        commands.put("read", ReadCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("serve", ServeCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("bench", BenchCommand::new);
        commands.put("plugins", PluginsCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    static CommandSpec root(Console console, boolean withCommands) {
        CommandSpec root =
                withHelp(Command.describe(new RootCommand(), PURPOSE, FOOTER)).name(NAME);
        if (withCommands) {
            COMMANDS.forEach((name, command) -> root.addSubcommand(name, withHelp(command.apply(console).spec)));
        }
        return root;
    }

    private static CommandSpec withHelp(CommandSpec command) {
        return command.version(VERSION)
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help message and exit.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Print version information and exit.")
                        .build());
    }

    private static int misuse(CommandLine.ParameterException e, Console console) {
        console.error(e.getMessage() == null ? "bad usage" : e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, console.errorWriter());
        console.message("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private static int failure(Exception e, boolean verbose, Console console) {
        if (e instanceof InvalidInputException invalid) {
            console.refusal("", invalid);
            return Exit.BAD_INPUT;
        }
        if (e instanceof InvalidPathException name) {
            console.error(name.getInput() + " is no name of a file: " + name.getReason());
            return Exit.BAD_INPUT;
        }
        if (e instanceof BrokenPlanException broken) {
            broken.faults().forEach(fault -> console.error("the plan is not valid: " + fault));
            return Exit.FAILURE;
        }
        console.error(Messages.describe(e));
        if (verbose) {
            e.printStackTrace(console.errorWriter());
        }
        return Exit.FAILURE;
    }
}
