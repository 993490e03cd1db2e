package org.nanlcp.cli;

import java.util.function.BiFunction;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;

/** A plugin whose id, rank and work a test gives it. */
class Scripted implements Improver {
    private final String id;
    private final int rank;
    private final BiFunction<Solution, Context, Solution> script;

    Scripted(String id, int rank, BiFunction<Solution, Context, Solution> script) {
        this.id = id;
        this.rank = rank;
        this.script = script;
    }

    /** It runs only when named. */
    Scripted(BiFunction<Solution, Context, Solution> script) {
        this("faulty", 0, script);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return "scripted by a test";
    }

    @Override
    public int rank(Problem problem) {
        return rank;
    }

    @Override
    public Solution improve(Problem problem, Solution start, Context context) {
        return script.apply(start, context);
    }
}
