package org.nanlcp.server;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.PluginInfo;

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
        Settings.Builder settings = defaults.toBuilder();
        query.number("timeLimit").ifPresent(seconds -> {
            if (seconds.signum() <= 0 || seconds.compareTo(BigDecimal.valueOf(limits.seconds())) > 0) {
                throw query.wrong(
                        "timeLimit", "above 0 and at most this server's limit of " + limits.seconds() + " seconds");
            }
            settings.timeLimit(Duration.ofNanos(seconds.movePointRight(9).longValue()));
        });
        query.whole("threads").ifPresent(threads -> {
            if (threads < 1 || threads > mostThreads) {
                throw query.wrong("threads", "from 1 to " + mostThreads);
            }
            settings.threads(threads.intValue());
        });
        query.whole("workLimit").ifPresent(settings::workLimit);
        query.whole("seed").ifPresent(settings::seed);
        query.text("effort").map(Settings.Effort::named).ifPresent(settings::effort);
        query.text("gap").ifPresent(settings::gap);
        query.text("sequence").map(Settings.Sequence::named).ifPresent(settings::sequence);
        query.text("method").ifPresent(settings::method);
        return settings.build();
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
