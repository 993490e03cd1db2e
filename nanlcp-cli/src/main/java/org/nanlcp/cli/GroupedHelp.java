package org.nanlcp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.nanlcp.io.internal.options.Group;
import org.nanlcp.io.internal.options.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists the flags of a command that has many under headings, with what most people need first. */
final class GroupedHelp {
    private static final int MANY = 20;

    private GroupedHelp() {}

    static void install(CommandLine command) {
        if (command.getCommandSpec().options().size() > MANY) {
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, GroupedHelp::render);
        }
    }

    /** The flags that are not in the table are the command's own, and come first. */
    private static String render(Help help) {
        List<OptionSpec> own = new ArrayList<>(help.commandSpec().options());
        StringBuilder text = new StringBuilder();
        for (Group group : Group.values()) {
            List<OptionSpec> options = Stream.of(Setting.values())
                    .filter(setting -> setting.spec.group == group)
                    .map(setting -> help.commandSpec().findOption(setting.flag))
                    .filter(Objects::nonNull)
                    .toList();
            own.removeAll(options);
            text.append(section(group.heading, options, help));
        }
        List<OptionSpec> standard = own.stream()
                .filter(option -> option.usageHelp() || option.versionHelp())
                .toList();
        own.removeAll(standard);
        return list(own, help) + text + section("Help", standard, help);
    }

    private static String section(String heading, List<OptionSpec> options, Help help) {
        return options.isEmpty() ? "" : help.createHeading("%n@|bold " + heading + ":|@%n") + list(options, help);
    }

    private static String list(List<OptionSpec> options, Help help) {
        return help.optionListExcludingGroups(options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
    }
}
