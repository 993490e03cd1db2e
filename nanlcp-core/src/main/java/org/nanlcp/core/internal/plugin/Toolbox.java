package org.nanlcp.core.internal.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.SmoothedProblem;

/** The plugins that work on one problem. */
public record Toolbox(
        Chosen<Method> method,
        Slot<LpSolver> lp,
        Slot<NlpSolver> nlp,
        Slot<Pricer> pricer,
        Slot<Rounder> rounder,
        Slot<MipSolver> mip,
        Slot<Improver> improvers,
        Function<String, Options> optionsOf,
        Warnings warnings) {

    public CheckedLp openLp(double[] rightHandSides) {
        return new CheckedLp(lp.get(), rightHandSides);
    }

    /** The problem may be derived from the one that the pricer was chosen for, but must have no more rules. */
    public CheckedPricer openPricer(Problem problem) {
        return new CheckedPricer(pricer.get(), problem);
    }

    /** Solves the smoothed problem from one start. */
    public double[] solveNlp(SmoothedProblem problem, double[] start, Budget budget) {
        return PluginDropped.retry(() -> {
            Chosen<NlpSolver> chosen = nlp.get();
            double[] x = chosen.call(() -> chosen.plugin().solve(problem, start.clone(), chosen.options(), budget));
            chosen.require(
                    x.length == start.length && Arrays.stream(x).allMatch(run -> run >= 0 && Double.isFinite(run)),
                    "it must give one finite run length, 0 or more, for each column");
            return x;
        });
    }

    /** Solves an integer program; empty if no solver is left that loads and answers soundly. */
    public Optional<MipSolver.Result> solveMip(MipProblem problem, Budget budget) {
        try {
            return PluginDropped.retry(() -> mip.find().map(chosen -> {
                MipSolver.Result result = chosen.call(() -> chosen.plugin().solve(problem, chosen.options(), budget));
                chosen.require(
                        chosen.call(() -> MipCheck.isSound(problem, result)),
                        "its solution breaks a row, or costs less than its own bound");
                return result;
            }));
        } catch (PluginDropped e) {
            return Optional.empty();
        }
    }

    /**
     * Tells each plugin's {@link Usage} at what time on the workers' clocks a search has ended.
     *
     * @param prover the plugin whose proof stands, which counts even if that took it no time
     */
    public void endSearch(long time, @Nullable Chosen<?> prover) {
        slots().forEach(slot ->
                slot.inUse().forEach(each -> each.usage.endSearch(each.equals(prover) ? Long.MAX_VALUE : time)));
    }

    /** The plugins of a kind that a plan names: only those that have not failed. */
    Stream<Chosen<?>> inUse(Kind<?> kind) {
        return slots().stream().filter(slot -> slot.kind.equals(kind)).flatMap(slot -> slot.inUse().stream());
    }

    /** The pricer in use, on whose word the LP bounds rest. */
    public Optional<Chosen<Pricer>> pricerInUse() {
        return pricer.inUse().stream().findFirst();
    }

    private List<Slot<?>> slots() {
        return List.of(lp, nlp, pricer, rounder, mip, improvers);
    }
}
