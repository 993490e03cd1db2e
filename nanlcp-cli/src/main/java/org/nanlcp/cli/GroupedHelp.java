package org.nanlcp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists the flags of a command that has many under headings, with what most people need first. */
final class GroupedHelp {
    private static final int MANY = 20;

    private static final List<Group> GROUPS = List.of(
            new Group("Most jobs need only these", "stock kerf setup-cost output time-limit"),
            new Group("More on stock", "stock-file remnants stock-weight stock-run-length"),
            new Group("Quantities", "overrun underrun partial"),
            new Group("Ends and leftovers", "trim trim-start trim-end min-offcut max-scrap max-waste prefer"),
            new Group("The machine", "max-pieces max-distinct min-run run-multiple max-patterns sequence"),
            new Group("Output", "format labels label-sheet stock-out quiet verbose"),
            new Group(
                    "Reading a file (a message names the one that it needs)",
                    "unit sheet stock-sheet length-column quantity-column weight-column run-length-column material-column"
                            + " label-column skip-columns blank-material skip-rows keep-rows hidden-rows typed decimal"
                            + " delimiter encoding input-format"),
            new Group("The search", "effort gap start work-limit seed threads jobs"),
            new Group("Methods and plugins", "config method lp nlp pricer rounder mip improver set plugin-path"),
            new Group("Help", "help version"));

    private record Group(String heading, String flags) {}

    private GroupedHelp() {}

    static void install(CommandLine command) {
        if (command.getCommandSpec().options().size() > MANY) {
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, GroupedHelp::render);
        }
    }

    /** The flags that are in no group are the command's own, and come first. */
    private static String render(Help help) {
        List<OptionSpec> own = new ArrayList<>(help.commandSpec().options());
        StringBuilder text = new StringBuilder();
        for (Group group : GROUPS) {
            List<OptionSpec> options = List.of(group.flags.split(" ", -1)).stream()
                    .map(flag -> help.commandSpec().findOption("--" + flag))
                    .filter(Objects::nonNull)
                    .toList();
            own.removeAll(options);
            if (!options.isEmpty()) {
                text.append(help.createHeading("%n@|bold " + group.heading + ":|@%n"))
                        .append(list(options, help));
            }
        }
        return list(own, help) + text;
    }

    private static String list(List<OptionSpec> options, Help help) {
        return help.optionListExcludingGroups(options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
    }
}
