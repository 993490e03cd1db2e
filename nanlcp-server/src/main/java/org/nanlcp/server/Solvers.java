package org.nanlcp.server;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Figure;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.PluginInfo;
import org.nanlcp.io.internal.options.Setting;

/** Makes each request's solver from the server's settings and its query. Plugins are loaded once for each method. */
final class Solvers {
    private static final int USUAL_THREADS = 16;

    final Settings defaults;
    final int mostThreads;

    private final Limits limits;
    private final Nanlcp usual;
    private final Map<String, Nanlcp> byMethod = new ConcurrentHashMap<>();
    private volatile List<PluginInfo> plugins = List.of();

    Solvers(Settings settings, Limits limits) {
        this.limits = limits;
        Duration longest = Duration.ofSeconds(limits.seconds());
        defaults = settings.timeLimit().compareTo(longest) > 0
                ? settings.toBuilder().timeLimit(longest).build()
                : settings;
        mostThreads = Math.max(
                USUAL_THREADS, Math.max(settings.threads(), Runtime.getRuntime().availableProcessors()));
        usual = Nanlcp.create(defaults);
        byMethod.put(defaults.method(), usual);
    }

    Settings settings(Query query) {
        return settings(query, defaults.sequence());
    }

    /** The same, with the running order of a saved plan unless the query has its own. */
    Settings settings(Query query, Settings.Sequence sequence) {
        query.last(Setting.THREADS).ifPresent(threads -> threads.whole(1, mostThreads));
        Settings settings =
                query.applyTo(defaults.toBuilder().sequence(sequence)).build();
        if (settings.timeLimit().compareTo(Duration.ofSeconds(limits.seconds())) > 0) {
            Figure most = new Figure("most", Integer.toString(limits.seconds()));
            throw query.last(Setting.TIME_LIMIT)
                    .orElseThrow()
                    .wrong(Code.OUT_OF_RANGE, "at most this server's limit of ", most, " seconds");
        }
        return settings;
    }

    Nanlcp solver(Settings settings) {
        return byMethod.computeIfAbsent(settings.method(), method -> Nanlcp.create(settings))
                .withLimits(settings);
    }

    ResultWriter writer(String format) {
        return usual.writer(format);
    }

    /** The ids of the usable plugins of a kind. Listing loads them all, so it waits until somebody asks. */
    List<String> ids(String kind) {
        if (plugins.isEmpty()) {
            plugins = Nanlcp.plugins(defaults);
        }
        return plugins.stream()
                .filter(plugin -> plugin.kind().equals(kind) && plugin.failure() == null)
                .map(PluginInfo::id)
                .toList();
    }
}
