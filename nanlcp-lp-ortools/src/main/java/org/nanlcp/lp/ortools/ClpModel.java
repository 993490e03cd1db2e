package org.nanlcp.lp.ortools;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.LpSolver;

/**
 * An LP in CLP, through its C interface. OR-Tools' own wrapper calls a routine that takes over the signal of Ctrl-C, with
 * no way to turn that off; the plain simplex routines leave it alone.
 */
final class ClpModel implements LpSolver.Model {
    private static final double UNBOUNDED = Double.MAX_VALUE;
    private static final int OPTIMAL = 0;
    private static final int OUT_OF_PIVOTS = 3;

    /** The budget is looked at after so many pivots. */
    private static final int PIVOTS_AT_A_TIME = 1000;

    private final NativeLibrary clp;
    private final Pointer model;
    private final double[] rightHandSides;
    private final BitSet disabled = new BitSet();
    private int columns;
    private long entries;

    ClpModel(NativeLibrary clp, double[] rightHandSides) {
        this.clp = clp;
        this.rightHandSides = rightHandSides.clone();
        model = clp.getFunction("Clp_newModel").invokePointer(new Object[0]);
        call("Clp_setLogLevel", 0);
        call("Clp_setMaximumIterations", PIVOTS_AT_A_TIME);
        int rows = rightHandSides.length;
        double[] uppers = new double[rows];
        Arrays.fill(uppers, UNBOUNDED);
        call("Clp_addRows", rows, this.rightHandSides, uppers, new int[rows + 1], new int[1], new double[1]);
    }

    /** The copy of CLP that was loaded with OR-Tools; empty where that is no library of its own, as on Windows. */
    static Optional<NativeLibrary> findLibrary() {
        try {
            NativeLibrary clp = NativeLibrary.getInstance(Platform.isMac() ? "@rpath/libClp.1.dylib" : "libClp.so.1");
            clp.getFunction("Clp_newModel");
            return Optional.of(clp);
        } catch (LinkageError notThere) {
            return Optional.empty();
        }
    }

    @Override
    public void addColumn(double cost, int[] rows, double[] values) {
        call(
                "Clp_addColumns",
                1,
                new double[] {0},
                new double[] {UNBOUNDED},
                new double[] {cost},
                new int[] {0, rows.length},
                rows,
                values);
        columns++;
        entries += rows.length;
    }

    @Override
    public void setRightHandSide(int row, double value) {
        rightHandSides[row] = value;
    }

    @Override
    public void setEnabled(int column, boolean enabled) {
        disabled.set(column, !enabled);
    }

    @Override
    public Optional<LpSolver.Optimum> solve(Budget budget) {
        call("Clp_chgRowLower", (Object) rightHandSides);
        call("Clp_chgColumnUpper", (Object) IntStream.range(0, columns)
                .mapToDouble(j -> disabled.get(j) ? 0 : UNBOUNDED)
                .toArray());
        int status = OUT_OF_PIVOTS;
        while (status == OUT_OF_PIVOTS && !budget.exhausted()) {
            call("Clp_primal", 0);
            status = number("Clp_status");
            budget.spend(MpModel.work(rightHandSides.length, columns, entries, number("Clp_numberIterations")));
        }
        return status == OPTIMAL
                ? Optional.of(new LpSolver.Optimum(
                        values("Clp_primalColumnSolution", columns),
                        values("Clp_dualRowSolution", rightHandSides.length)))
                : Optional.empty();
    }

    @Override
    public void close() {
        call("Clp_deleteModel");
    }

    private void call(String function, Object... arguments) {
        clp.getFunction(function)
                .invokeVoid(Stream.concat(Stream.of(model), Arrays.stream(arguments))
                        .toArray());
    }

    private int number(String function) {
        return clp.getFunction(function).invokeInt(new Object[] {model});
    }

    private double[] values(String function, int size) {
        double[] values = size == 0
                ? new double[0]
                : clp.getFunction(function).invokePointer(new Object[] {model}).getDoubleArray(0, size);
        return Arrays.stream(values).map(value -> Math.max(0, value)).toArray();
    }
}
