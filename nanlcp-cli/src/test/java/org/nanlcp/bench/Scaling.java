package org.nanlcp.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Stock;
import org.nanlcp.core.Nanlcp;

/** Gives jobs of growing size the same work, and prints the time and the peak heap that it takes. */
public final class Scaling {
    private Scaling() {}

    public static void main(String[] args) {
        Nanlcp solver = Nanlcp.create(Settings.builder().workLimit(40_000_000).build());
        solver.solve(job(100, 50, 6000, 0));
        solver.solve(job(100, 50, 6000, 3));
        System.out.println("| Job | Seconds | Peak heap MB | Gap % |\n| --- | --: | --: | --: |");
        row("100 lengths, about 50 of each, stock 6000", solver, job(100, 50, 6000, 0));
        row("quantities x 10", solver, job(100, 500, 6000, 0));
        row("quantities x 200,000 (a billion pieces)", solver, job(100, 10_000_000, 6000, 0));
        row("one decimal", solver, job(100, 50, 6000, 1));
        row("six decimals", solver, job(100, 50, 6000, 6));
        row("stock and lengths x 10", solver, job(100, 50, 60_000, 0));
        row(
                "stock x 10, same lengths",
                solver,
                job(100, 50, 6000, 0).toBuilder()
                        .stocks(List.of(Stock.of(60_000)))
                        .build());
        row("10,000 lengths, a billion pieces, six decimals", solver, job(10_000, 100_000, 6000, 6));
    }

    private static Job job(int lengths, int meanQuantity, int stock, int decimals) {
        SplittableRandom random = new SplittableRandom(1);
        Job.Builder job = Job.builder().stock(stock).setupCost(1);
        for (int i = 0; i < lengths; i++) {
            job.item(Item.of(
                    BigDecimal.valueOf(random.nextDouble(0.04, 0.5) * stock).setScale(decimals, RoundingMode.DOWN),
                    1 + (long) (random.nextDouble(2) * meanQuantity)));
        }
        return job.build();
    }

    private static void row(String name, Nanlcp solver, Job job) {
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        System.gc();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        Plan plan = solver.solve(job);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %d | %.2f |%n",
                name,
                plan.elapsed().toNanos() / 1e9,
                pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20,
                100 * plan.gap());
    }
}
