package org.nanlcp.cli;

import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import picocli.CommandLine.Mixin;

/** The flags that choose the method, the plugins and the limits. They beat the config file. */
final class SolverFlags extends Flags {
    private static final int MOST_JOBS = 256;

    @Mixin
    final ConfigFlags config = new ConfigFlags();

    SolverFlags() {
        super(Scope.SEARCH, Scope.PLUGIN, Scope.RUN);
    }

    boolean quiet() {
        return isSet(Setting.QUIET);
    }

    boolean verbose() {
        return isSet(Setting.VERBOSE);
    }

    int jobs() {
        return last(Setting.JOBS).map(jobs -> (int) jobs.whole(1, MOST_JOBS)).orElse(1);
    }

    /** The settings: the given defaults, then the config file, then the flags. */
    Settings settings(Settings.Builder defaults, ReadOptions jobDefaults) {
        Settings.Builder settings = applyTo(
                config.apply(defaults.threads(Math.max(1, defaults.build().threads() / jobs())), jobDefaults));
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
