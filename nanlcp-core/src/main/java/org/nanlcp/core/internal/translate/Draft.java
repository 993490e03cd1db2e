package org.nanlcp.core.internal.translate;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.rule.Piece;

/** Some of a job's items on their way to a problem: what each rule asks of them, still in decimals. */
final class Draft {
    /** The limits on each piece that is ordered. */
    final Map<Piece, Order> orders = new LinkedHashMap<>();

    final List<Supply> supplies;
    /** The rules that are whole numbers already. */
    final Problem.Builder problem = Problem.builder();
    /** The room that each piece takes beyond its length. */
    final BigDecimal allowance;
    /** Whether a roll's fill matters, which counts the pieces without their allowance. */
    final boolean measuresFill;
    /** The rolls that are always cut together. */
    final long bundle;
    /** The fewest rolls of a run. */
    final long shortestRun;
    /** A roll's unused room may be this much at most, unless it reaches {@link #largeSpare}. */
    final @Nullable BigDecimal smallSpare;

    final @Nullable BigDecimal largeSpare;

    /**
     * One of the job's stocks.
     *
     * @param room what the pieces with their allowances may add up to
     * @param leastFill what their lengths must add up to
     */
    record Supply(Stock stock, BigDecimal room, BigDecimal leastFill, long onHand) {
        boolean serves(Optional<String> material) {
            return stock.materials().isEmpty()
                    || material.filter(stock.materials()::contains).isPresent();
        }
    }

    /** The items are given by their indices in the job. */
    Draft(Job job, List<Integer> items) {
        items.forEach(index -> orders.computeIfAbsent(Piece.of(job.items().get(index)), piece -> new Order())
                .add(job, index));
        supplies = job.stocks().stream().map(stock -> supply(job, stock)).toList();
        job.maxPieces().ifPresent(problem::maxPieces);
        job.maxDistinct().ifPresent(problem::maxDistinct);
        job.maxPatterns().ifPresent(problem::maxPatterns);
        allowance = job.kerf();
        measuresFill = job.maxWaste().isPresent();
        bundle = job.runMultiple();
        shortestRun = job.minRun();
        // The unused room is the leftover and the kerf before it.
        smallSpare = job.maxScrap().map(job.kerf()::add).orElse(null);
        largeSpare =
                smallSpare == null ? null : job.minOffcut().map(job.kerf()::add).orElse(null);
    }

    /** Whether a rule keeps the job's materials from being solved one by one. */
    static boolean tiesMaterials(Job job) {
        return job.maxPatterns().isPresent()
                || job.stocks().stream()
                        .anyMatch(stock -> stock.materials().size() != 1
                                && stock.quantity().isPresent());
    }

    /** Each piece takes a kerf with it, and the stock gets back the one that the last piece does not need. */
    private static Supply supply(Job job, Stock stock) {
        BigDecimal room = stock.length()
                .subtract(stock.trimStart().orElse(job.trimStart()))
                .subtract(stock.trimEnd().orElse(job.trimEnd()))
                .add(job.kerf());
        BigDecimal leastFill = stock.length().subtract(job.maxWaste().orElse(stock.length()));
        return new Supply(
                stock, room, leastFill.max(BigDecimal.ZERO), stock.quantity().orElse(Problem.UNLIMITED));
    }
}
