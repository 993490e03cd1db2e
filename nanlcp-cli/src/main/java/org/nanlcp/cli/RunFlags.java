package org.nanlcp.cli;

import java.util.List;
import java.util.stream.Stream;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.options.Setting;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that say how much a command tells, and which options its plugins get. */
class RunFlags extends Flags {

    final ConfigFlags config = new ConfigFlags();

    /** For a command that solves nothing. */
    RunFlags() {
        this(List.of(Setting.QUIET, Setting.VERBOSE, Setting.SET));
    }

    RunFlags(List<Setting> settings) {
        super(settings);
    }

    @Override
    final List<OptionSpec> options() {
        return Stream.concat(super.options().stream(), config.options().stream())
                .toList();
    }

    final boolean quiet() {
        return isSet(Setting.QUIET);
    }

    final boolean verbose() {
        return isSet(Setting.VERBOSE);
    }

    /** The settings: the given defaults, then the config file, then the flags. */
    Settings settings(Settings.Builder defaults, ReadOptions jobDefaults) {
        Settings.Builder settings = applyTo(config.apply(defaults, jobDefaults));
        for (String assignment : all(Setting.SET)) {
            if (!assignment.matches("[^.=]+\\.[^.=]+=.*")) {
                throw Setting.SET.given(assignment).wrong(Code.INVALID, "of the form " + Setting.SET.spec.form());
            }
            String[] parts = assignment.split("[.=]", 3);
            settings.option(parts[0], parts[1], parts[2]);
        }
        return settings.build();
    }
}
