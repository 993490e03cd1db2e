package org.nanlcp.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nanlcp.io.internal.options.Given;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Spec;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;

/** A mixin that gives a command the flags of some scopes of the table of options, and holds what they say. */
abstract class Flags extends Given {
    /** For the help: the defaults that the command has in place of the table's. */
    final Map<Setting, String> ownDefaults = new EnumMap<>(Setting.class);

    private final List<Setting> settings;

    Flags(Scope... scopes) {
        this(Setting.within(scopes));
    }

    Flags(List<Setting> settings) {
        this.settings = settings;
    }

    @CommandLine.Spec
    final void declare(CommandSpec mixin) {
        settings.forEach(setting -> mixin.addOption(option(setting)));
    }

    final Optional<Path> path(Setting setting) {
        return text(setting).map(Path::of);
    }

    final List<Path> paths(Setting setting) {
        return all(setting).stream().map(Path::of).toList();
    }

    private OptionSpec option(Setting setting) {
        Spec spec = setting.spec;
        String usual = ownDefaults.getOrDefault(setting, spec.usual);
        String help = spec.help
                + (spec.repeatable ? " Repeatable." : "")
                + (usual.isEmpty() ? "" : " Default: " + usual + ".");
        String[] names = spec.letter.isEmpty() ? new String[] {setting.flag} : new String[] {spec.letter, setting.flag};
        Class<?> ofValue = spec.type == Spec.Type.FILE ? Path.class : String.class;
        return OptionSpec.builder(names)
                .type(spec.type == Spec.Type.TICK ? boolean.class : ofValue)
                .paramLabel(spec.form())
                .description(help.replace("%", "%%"))
                .completionCandidates(spec.choices.isEmpty() ? null : spec.choices.keySet())
                .hasInitialValue(false)
                .setter(new ISetter() {
                    @Override
                    public <T> T set(T value) {
                        add(setting, setting.given(value.toString()));
                        return value;
                    }
                })
                .build();
    }
}
