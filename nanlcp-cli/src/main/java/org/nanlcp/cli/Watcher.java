package org.nanlcp.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.Progress;

/** Tells the user how solves are going: a live line on a terminal, a log if asked, and otherwise only warnings. */
final class Watcher implements Monitor, AutoCloseable {
    private static final int BAR_WIDTH = 20;
    private static final int LINE_WIDTH = 79;

    private final Console console;
    private final SolverFlags flags;
    private final double limitSeconds;
    private final long began = System.nanoTime();
    private final @Nullable ProgressBar bar;
    private final Map<String, PhaseStatistics> phases = new LinkedHashMap<>();
    private volatile @Nullable Progress latest;
    private volatile boolean closed;

    /** For one job the bar shows time; for several, jobs done. */
    Watcher(Console console, SolverFlags flags, int jobs, Duration timeLimit) {
        this.console = console;
        this.flags = flags;
        limitSeconds = (double) timeLimit.toMillis() / 1000;
        console.beginSolving();
        bar = !console.showsProgress || flags.quiet() || flags.verbose()
                ? null
                : new ProgressBarBuilder()
                        .setInitialMax(jobs)
                        .setUpdateIntervalMillis(150)
                        .continuousUpdate()
                        .setRenderer((state, width) -> render(state))
                        .setConsumer(new StatusLine())
                        .build();
    }

    @Override
    public void progress(Progress event) {
        latest = event;
        if (flags.verbose()) {
            double seconds = (double) event.elapsed().toMillis() / 1000;
            console.message(String.format(Locale.ROOT, "%7.3f s  %-9s %s", seconds, event.stage(), figures(event)));
        }
    }

    @Override
    public synchronized void phase(PhaseStatistics statistics) {
        phases.merge(statistics.name(), statistics, PhaseStatistics::plus);
    }

    @Override
    public void warning(String message) {
        if (!flags.quiet()) {
            console.warning(message);
        }
    }

    @Override
    public boolean cancelled() {
        return closed || console.isInterrupted();
    }

    void jobDone() {
        if (bar != null) {
            bar.step();
        }
    }

    @Override
    public void close() {
        closed = true;
        if (bar != null) {
            bar.close();
        }
        logPhases();
    }

    /** The log ends with the sums over all searches of all jobs. */
    private synchronized void logPhases() {
        if (flags.verbose() && !phases.isEmpty()) {
            console.message("%-15s %15s %7s %7s %12s %12s"
                    .formatted("phase", "work", "turns", "plans", "cost saved", "bound raised"));
            phases.values().forEach(sum -> console.message(row(sum)));
        }
    }

    private static String row(PhaseStatistics sum) {
        return String.format(
                Locale.ROOT,
                "%-15s %,15d %7d %7d %12.2f %12.2f",
                sum.name(),
                sum.work(),
                sum.turns(),
                sum.plans(),
                sum.saved(),
                sum.raised());
    }

    private String render(ProgressState state) {
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        boolean batch = state.getMax() > 1;
        int filled = (int) (BAR_WIDTH * Math.min(1, batch ? state.getNormalizedProgress() : seconds / limitSeconds));
        Progress event = latest;
        String drawn = "[" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] ";
        String done = batch ? state.getCurrent() + "/" + state.getMax() + "  " : "";
        String best = event == null ? "" : figures(event);
        String line = drawn + done + String.format(Locale.ROOT, "%.1f s  ", seconds) + best;
        return line.substring(0, Math.min(line.length(), LINE_WIDTH));
    }

    private static String figures(Progress event) {
        return Double.isInfinite(event.cost())
                ? String.format(Locale.ROOT, "no plan yet  bound %.2f", event.lowerBound())
                : String.format(Locale.ROOT, "cost %.2f  bound %.2f", event.cost(), event.lowerBound());
    }

    private final class StatusLine implements ProgressBarConsumer {
        @Override
        public int getMaxRenderedLength() {
            return LINE_WIDTH;
        }

        @Override
        public void accept(String line) {
            console.status(closed ? "" : line);
        }

        @Override
        public void close() {
            console.status("");
        }
    }
}
