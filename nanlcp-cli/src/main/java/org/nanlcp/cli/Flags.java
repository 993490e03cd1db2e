package org.nanlcp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nanlcp.io.internal.options.Given;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Spec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of some scopes of the table of options, and what they say. */
abstract class Flags extends Given {

    private final List<Setting> settings;

    Flags(Scope... scopes) {
        this(Setting.within(scopes));
    }

    Flags(List<Setting> settings) {
        this.settings = settings;
    }

    List<OptionSpec> options() {
        return settings.stream().map(this::option).toList();
    }

    /** The default that the help shows. */
    String usual(Setting setting) {
        return setting.spec.usual;
    }

    final Optional<Path> path(Setting setting) {
        return text(setting).map(Path::of);
    }

    final List<Path> paths(Setting setting) {
        return all(setting).stream().map(Path::of).toList();
    }

    private OptionSpec option(Setting setting) {
        Spec spec = setting.spec;
        String usual = usual(setting);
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
