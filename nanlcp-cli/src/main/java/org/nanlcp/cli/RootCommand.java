package org.nanlcp.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.nanlcp.api.BrokenPlanException;
import org.nanlcp.api.InvalidInputException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top of the command line: finds the subcommand, and turns what goes wrong into a message and an exit code. */
@Command(
        name = "nanlcp",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = RootCommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Plans how to cut rolls or bars into ordered lengths, at the least cost in material and setups.",
        footer = """

                Examples:
                  nanlcp serve --open
                  nanlcp solve order.csv --stock 6000 --kerf 3 --setup-cost 0.5
                  nanlcp render week.plan --output week.html --labels labels.html
                  nanlcp replan week.plan rush.csv --done 1-35 --output week-2.plan
                  nanlcp tradeoff order.xlsx --stock 5600 --output curve.html
                  nanlcp read order.xlsx
                  nanlcp solve --help

                Exit status: 0 a plan; 1 an internal or plugin failure, or a rejected plan; 2 bad usage or input;
                3 infeasible; 4 no plan found within the limit; 130 interrupted.""")
final class RootCommand {
    private RootCommand() {}

    static int run(String[] args, Console console) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(console));
        commands.put("render", () -> new RenderCommand(console));
        commands.put("replan", () -> new ReplanCommand(console));
        commands.put("tradeoff", () -> new TradeoffCommand(console));
        commands.put("read", () -> new ReadCommand(console));
        commands.put("verify", () -> new VerifyCommand(console));
        commands.put("serve", () -> new ServeCommand(console));
        commands.put("generate", () -> new GenerateCommand(console));
        commands.put("bench", () -> new BenchCommand(console));
        commands.put("plugins", () -> new PluginsCommand(console));
        commands.put("completion", AutoComplete.GenerateCompletion::new);
        // Reflecting on a command takes time, so only the one that is asked for is built.
        if (args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion")) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine line = new CommandLine(new RootCommand());
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));

        if (Arrays.stream(args).anyMatch(arg -> arg.equals("--help") || arg.matches("-[a-zA-Z]*h[a-zA-Z]*"))) {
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
            int status = line.execute(args);
            return console.isInterrupted() ? Exit.INTERRUPTED : status;
        } catch (OutOfMemoryError e) {
            console.error("out of memory; give Java more with JAVA_OPTS=-Xmx4g");
            return Exit.FAILURE;
        }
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

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = RootCommand.class.getPackage().getImplementationVersion();
            return new String[] {"nanlcp " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
