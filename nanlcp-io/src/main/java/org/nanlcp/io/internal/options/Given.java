package org.nanlcp.io.internal.options;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nanlcp.api.Bars;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;

/** The options that one command line, query or config file gives. */
public class Given {
    private final Map<Setting, List<Value>> values = new EnumMap<>(Setting.class);

    public final void add(Setting setting, Value value) {
        values.computeIfAbsent(setting, none -> new ArrayList<>()).add(value);
    }

    public final List<String> all(Setting setting) {
        return values.getOrDefault(setting, List.of()).stream().map(Value::text).toList();
    }

    /** The value that counts, of an option that is not repeatable. */
    public final Optional<Value> last(Setting setting) {
        return values.getOrDefault(setting, List.of()).stream().reduce((earlier, later) -> later);
    }

    public final Optional<String> text(Setting setting) {
        return last(setting).map(Value::text);
    }

    public final boolean has(Setting setting) {
        return values.containsKey(setting);
    }

    public final boolean isSet(Setting tick) {
        return last(tick).map(Value::truth).orElse(false);
    }

    /** Hands over what is said of the saw: the bars that are done and locked, and the parts to recut and to cancel. */
    public final void progress(
            Consumer<Bars> done, Consumer<Bars> locked, Consumer<String> recut, Consumer<String> cancelled) {
        all(Setting.DONE).forEach(bars -> done.accept(Setting.DONE.given(bars).as(Bars::parse)));
        all(Setting.LOCK).forEach(bars -> locked.accept(Setting.LOCK.given(bars).as(Bars::parse)));
        all(Setting.RECUT).forEach(recut);
        all(Setting.CANCEL).forEach(cancelled);
    }

    /** Hands over each key and text of a scope. */
    public final void forEach(Scope scope, BiConsumer<String, String> receiver) {
        Setting.within(scope).forEach(setting -> all(setting).forEach(text -> receiver.accept(setting.key, text)));
    }

    /** Sets the limits, the method and the plugins. */
    public final Settings.Builder applyTo(Settings.Builder settings) {
        for (Setting setting : Setting.within(Scope.SEARCH)) {
            last(setting).ifPresent(value -> {
                try {
                    setting.spec.set(settings, value);
                } catch (InvalidInputException e) {
                    throw e.map(problem -> problem.subject().isPresent() ? value.blame(problem) : problem);
                }
            });
        }
        for (Setting kind : Setting.within(Scope.PLUGIN)) {
            if (kind == Setting.IMPROVERS && has(kind)) {
                settings.improvers(all(kind).stream()
                        .flatMap(ids -> Stream.of(ids.split(",", -1)))
                        .filter(id -> !id.isEmpty() && !id.equals("none"))
                        .toList());
            } else {
                last(kind).ifPresent(id -> settings.plugin(kind.key, id.text()));
            }
        }
        return settings;
    }
}
