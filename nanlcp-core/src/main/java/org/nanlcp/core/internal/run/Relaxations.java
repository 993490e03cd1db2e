package org.nanlcp.core.internal.run;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Run;
import org.nanlcp.core.internal.bound.ShrinkingLp;
import org.nanlcp.core.internal.plugin.PluginDropped;
import org.nanlcp.core.internal.plugin.Toolbox;

/** Keeps a worker's material LP between the steps that use it, since a cold solve can take seconds. */
public final class Relaxations {
    private final Worker worker;
    private @Nullable Loan idle;

    Relaxations(Worker worker) {
        this.worker = worker;
    }

    /** The LP that was last given back, with the best plan's layouts; or a new one, started from the pool. */
    public Loan borrow() {
        Toolbox tools = worker.tools();
        List<Object> plugins = List.of(tools.lp().get(), tools.pricer().get());
        Loan last = idle;
        if (last == null || !last.plugins.equals(plugins)) {
            close();
            List<Layout> pool = worker.view().pool();
            return new Loan(new ShrinkingLp(worker.problem(), tools, pool), plugins);
        }
        idle = null;
        last.lp.add(worker.view().best());
        return new Loan(last.lp, plugins);
    }

    void close() {
        Loan last = idle;
        idle = null;
        if (last != null) {
            try {
                last.lp.close();
            } catch (PluginDropped warnedOf) {
                // Its work is done.
            }
        }
    }

    /** The LP until it is closed, which gives it back. */
    public final class Loan implements Relaxation {
        private final ShrinkingLp lp;
        private final List<Object> plugins;
        private boolean closed;

        private Loan(ShrinkingLp lp, List<Object> plugins) {
            this.lp = lp;
            this.plugins = plugins;
        }

        ShrinkingLp lp() {
            if (closed) {
                throw new IllegalStateException("the LP is closed");
            }
            return lp;
        }

        @Override
        public Optional<Rest> solve(List<Run> fixed, Budget budget) {
            return lp().solve(fixed, budget);
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                Relaxations.this.close();
                idle = this;
            }
        }
    }
}
