package org.nanlcp.cli;

import org.nanlcp.api.Settings;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;

/** The flags that choose the method, the plugins and the limits. They beat the config file. */
final class SolverFlags extends RunFlags {
    private static final int MOST_JOBS = 256;

    private final String usualSeconds;

    SolverFlags() {
        this(Setting.TIME_LIMIT.spec.usual);
    }

    /** For a command with a time limit of its own. */
    SolverFlags(String usualSeconds) {
        super(Setting.within(Scope.SEARCH, Scope.PLUGIN, Scope.RUN));
        this.usualSeconds = usualSeconds;
    }

    @Override
    String usual(Setting setting) {
        return setting == Setting.TIME_LIMIT ? usualSeconds : super.usual(setting);
    }

    int jobs() {
        return last(Setting.JOBS).map(jobs -> (int) jobs.whole(1, MOST_JOBS)).orElse(1);
    }

    @Override
    Settings settings(Settings.Builder defaults, ReadOptions jobDefaults) {
        return super.settings(defaults.threads(Math.max(1, defaults.build().threads() / jobs())), jobDefaults);
    }
}
