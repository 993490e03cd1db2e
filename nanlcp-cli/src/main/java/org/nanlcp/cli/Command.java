package org.nanlcp.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A subcommand. Its fields declare its arguments, in the order of its help, and give their values once it is called.
 * Picocli's annotations would say the same, but reading them takes longer than a small solve.
 */
abstract class Command implements Callable<Integer> {
    private static final int HELP_WIDTH = 100;

    final Console console;
    final CommandSpec spec;

    Command(Console console, String description, String examples) {
        this.console = console;
        spec = describe(this, description, "\nExamples:\n  " + examples.replace("\n", "\n  "));
    }

    /** The model of a command that takes no arguments yet. */
    static CommandSpec describe(Object command, String description, String footer) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(command).interpolateVariables(false);
        spec.usageMessage()
                .description(description)
                .footer(footer.replace("%", "%%"))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(HELP_WIDTH);
        return spec;
    }

    /** Takes flags from the table of options. */
    final <F extends Flags> F flags(F flags) {
        flags.options().forEach(spec::addOption);
        return flags;
    }

    final Supplier<Boolean> tick(String name, String help) {
        return value(Boolean.class, false, OptionSpec.builder(name).arity("0").description(help));
    }

    /** A flag of this command alone. Its help ends with the usual value. */
    final <T> Supplier<T> option(OptionSpec.Builder flag, Class<T> type, T usual) {
        String help = String.join(" ", flag.description());
        return value(type, usual, flag.description(help + " Default: " + usual + "."));
    }

    final <T> Supplier<Optional<T>> optional(OptionSpec.Builder flag, Class<T> type) {
        return read(add(flag.type(type).build()), type);
    }

    /** A flag whose values add up. */
    final <T> Supplier<List<T>> list(OptionSpec.Builder flag, Class<T> type) {
        return readAll(add(flag.type(List.class).auxiliaryTypes(type).build()), type);
    }

    static OptionSpec.Builder flag(String names, String label, String help) {
        return OptionSpec.builder(names.split(" ", -1)).paramLabel(label).description(help);
    }

    /** The first argument that is no flag. It must be given. */
    final Supplier<String> first(String label, String help) {
        Supplier<Optional<String>> given = first(argument("0", label, help).required(true), String.class);
        return () -> given.get().orElseThrow();
    }

    final <T> Supplier<Optional<T>> first(PositionalParamSpec.Builder argument, Class<T> type) {
        return read(add(argument.type(type).build()), type);
    }

    /** Any arguments after the first. */
    final Supplier<List<String>> more(String label, String help) {
        return texts(argument("1..*", label, help).arity("0..1"));
    }

    /** The arguments from a place on, of which there must be one. The label is shown as it is. */
    final Supplier<List<String>> rest(int place, String label, String help) {
        return texts(argument(place + "..*", label, help)
                .arity("1..*")
                .required(true)
                .hideParamSyntax(true));
    }

    static PositionalParamSpec.Builder argument(String places, String label, String help) {
        return PositionalParamSpec.builder().index(places).paramLabel(label).description(help);
    }

    private <T> Supplier<T> value(Class<T> type, T usual, OptionSpec.Builder flag) {
        Supplier<Optional<T>> given = optional(flag, type);
        return () -> given.get().orElse(usual);
    }

    private Supplier<List<String>> texts(PositionalParamSpec.Builder arguments) {
        return readAll(
                add(arguments.type(List.class).auxiliaryTypes(String.class).build()), String.class);
    }

    private ArgSpec add(ArgSpec argument) {
        spec.add(argument);
        return argument;
    }

    private static <T> Supplier<Optional<T>> read(ArgSpec argument, Class<T> type) {
        return () -> Optional.<Object>ofNullable(argument.getValue()).map(type::cast);
    }

    private static <T> Supplier<List<T>> readAll(ArgSpec argument, Class<T> type) {
        return () -> Objects.<List<?>>requireNonNullElse(argument.getValue(), List.of()).stream()
                .map(type::cast)
                .toList();
    }
}
