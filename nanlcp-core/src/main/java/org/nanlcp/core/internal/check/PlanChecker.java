package org.nanlcp.core.internal.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Verdict;
import org.nanlcp.core.internal.rule.Audit;
import org.nanlcp.core.internal.rule.Ledger;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.rule.PlainDecimals;
import org.nanlcp.core.internal.rule.ShopRules;

/** Checks and costs patterns in exact decimals. It works from the job alone, and shares no logic with the solvers. */
public final class PlanChecker {
    private final Job job;
    private final Audit audit;
    private final Map<List<Object>, Integer> setups = new HashMap<>();

    private PlanChecker(Job job, int patternCount) {
        this.job = job;
        audit = new Audit(patternCount);
    }

    public static Verdict check(Job job, List<Pattern> patterns) {
        PlanChecker checker = new PlanChecker(job, patterns.size());
        for (int index = 0; index < patterns.size(); index++) {
            checker.checkPattern(index + 1, patterns.get(index));
        }
        ShopRules.ALL.forEach(rule -> rule.checkPlan(job, checker.audit));
        Map<String, BigInteger> taken = checker.audit.rollsByStock();
        BigDecimal material = materialCost(job, taken);
        BigDecimal cost = material.add(job.setupCost().multiply(BigDecimal.valueOf(patterns.size())))
                .add(checker.audit.shortCost());
        long rolls = taken.values().stream()
                .reduce(BigInteger.ZERO, BigInteger::add)
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
        return new Verdict(
                checker.audit.faults(),
                PlainDecimals.plain(cost),
                PlainDecimals.plain(material),
                rolls,
                patterns.size());
    }

    private void checkPattern(int number, Pattern pattern) {
        String place = "pattern " + number;
        Optional<Stock> stock = job.stock(pattern.stock());
        boolean formed = !pattern.cuts().isEmpty()
                && pattern.repeat() >= 1
                && pattern.cuts().stream().allMatch(cut -> cut.count() >= 1 && cut.count() <= Integer.MAX_VALUE);
        audit.require(
                stock.isPresent(),
                () -> place + " uses the stock \"" + pattern.stock() + "\", which the job does not have");
        audit.require(formed || stock.isEmpty(), () -> place + " needs cuts, with counts and a repeat of 1 or more");
        if (stock.isEmpty() || !formed) {
            return;
        }
        Map<Piece, Long> pieces = new HashMap<>();
        pattern.cuts().forEach(cut -> pieces.merge(Piece.of(pattern.material(), cut.length()), cut.count(), Long::sum));
        Integer twin = setups.putIfAbsent(List.of(pattern.stock(), pieces), number);
        audit.require(twin == null, () -> place + " is the same as pattern " + twin + "; merge them");
        BigDecimal trims = stock.get()
                .trimStart()
                .orElse(job.trimStart())
                .add(stock.get().trimEnd().orElse(job.trimEnd()));
        Audit.Entry entry = new Audit.Entry(place, pattern, stock.get(), pieces, trims);
        audit.add(entry);
        ShopRules.ALL.forEach(rule -> rule.check(job, entry, audit));
    }

    private static BigDecimal materialCost(Job job, Map<String, BigInteger> taken) {
        BigDecimal priced = BigDecimal.ZERO;
        BigDecimal unpricedLength = BigDecimal.ZERO;

        for (Stock stock : job.stocks()) {
            BigDecimal rolls = new BigDecimal(taken.getOrDefault(stock.id(), BigInteger.ZERO));

            if (stock.cost().isPresent()) {
                priced = priced.add(rolls.multiply(stock.cost().get()));
            } else {
                unpricedLength = unpricedLength.add(rolls.multiply(stock.length()));
            }
        }
        return priced.add(unpricedLength.divide(Ledger.longestStock(job), MathContext.DECIMAL64));
    }
}
