package org.nanlcp.cli;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.Progress;

/** Tells the user how solves are going: a live line on a terminal, a log if asked, and otherwise only warnings. */
final class Watcher implements Monitor, AutoCloseable {
    private static final int BAR_WIDTH = 20;
    private static final int LINE_WIDTH = 79;
    private static final int REDRAW_MILLIS = 150;

    private final Console console;
    private final SolverFlags flags;
    private final int jobs;
    private final double limitSeconds;
    private final long began = System.nanoTime();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Map<String, PhaseStatistics> phases = new LinkedHashMap<>();
    private volatile @Nullable Progress latest;
    private volatile boolean closed;
    private int done;

    /** For one job the bar shows time; for several, jobs done. */
    @SuppressWarnings("FutureReturnValueIgnored") // A line that cannot be drawn costs nothing.
    Watcher(Console console, SolverFlags flags, int jobs, Duration timeLimit) {
        this.console = console;
        this.flags = flags;
        this.jobs = jobs;
        limitSeconds = (double) timeLimit.toMillis() / 1000;
        console.beginSolving();
        if (console.showsProgress && !flags.quiet() && !flags.verbose()) {
            timer.scheduleWithFixedDelay(this::draw, 0, REDRAW_MILLIS, TimeUnit.MILLISECONDS);
        }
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

    synchronized void jobDone() {
        done++;
    }

    /** The log ends with the sums over all searches of all jobs. */
    @Override
    public synchronized void close() {
        closed = true;
        timer.shutdownNow();
        console.status("");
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

    private synchronized void draw() {
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        int filled = (int) (BAR_WIDTH * Math.min(1, jobs > 1 ? (double) done / jobs : seconds / limitSeconds));
        Progress event = latest;
        String drawn = "[" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] ";
        String count = jobs > 1 ? done + "/" + jobs + "  " : "";
        String best = event == null ? "" : figures(event);
        String line = drawn + count + String.format(Locale.ROOT, "%.1f s  ", seconds) + best;
        console.status(closed ? "" : line.substring(0, Math.min(line.length(), LINE_WIDTH)));
    }

    private static String figures(Progress event) {
        return Double.isInfinite(event.cost())
                ? String.format(Locale.ROOT, "no plan yet  bound %.2f", event.lowerBound())
                : String.format(Locale.ROOT, "cost %.2f  bound %.2f", event.cost(), event.lowerBound());
    }
}
