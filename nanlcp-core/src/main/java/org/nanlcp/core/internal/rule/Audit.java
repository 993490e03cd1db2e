package org.nanlcp.core.internal.rule;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;

/** A plan under check: its well-formed patterns, and the faults found so far. */
public final class Audit {
    private final int patternCount;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private BigDecimal shortCost = BigDecimal.ZERO;

    /**
     * A pattern whose stock exists, and whose counts and repeat are positive.
     *
     * @param place its name in a fault
     * @param pieces its count of each piece
     * @param trims what its stock loses at both ends
     */
    public record Entry(String place, Pattern pattern, Stock stock, Map<Piece, Long> pieces, BigDecimal trims) {}

    public Audit(int patternCount) {
        this.patternCount = patternCount;
    }

    public void add(Entry entry) {
        entries.add(entry);
    }

    /** Records the fault unless the condition holds. */
    public void require(boolean holds, Supplier<String> fault) {
        if (!holds) {
            faults.add(fault.get());
        }
    }

    /** The rolls taken of each stock, by its id. */
    public Map<String, BigInteger> rollsByStock() {
        Map<String, BigInteger> rolls = new LinkedHashMap<>();
        entries.forEach(entry -> rolls.merge(
                entry.stock().id(), BigInteger.valueOf(entry.pattern().repeat()), BigInteger::add));
        return rolls;
    }

    /** The pieces that all patterns cut. */
    Map<Piece, BigInteger> cut() {
        Map<Piece, BigInteger> cut = new LinkedHashMap<>();
        entries.forEach(entry -> entry.pieces()
                .forEach((piece, count) -> cut.merge(
                        piece,
                        BigInteger.valueOf(count)
                                .multiply(BigInteger.valueOf(entry.pattern().repeat())),
                        BigInteger::add)));
        return cut;
    }

    public List<String> faults() {
        return faults;
    }

    /** The cost of the missing pieces, once the plan as a whole is checked. */
    public BigDecimal shortCost() {
        return shortCost;
    }

    void charge(BigDecimal cost) {
        shortCost = cost;
    }

    List<Entry> entries() {
        return entries;
    }

    /** All patterns, malformed ones too. */
    int patternCount() {
        return patternCount;
    }
}
