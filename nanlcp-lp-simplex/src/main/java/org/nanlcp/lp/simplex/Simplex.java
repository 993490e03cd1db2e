package org.nanlcp.lp.simplex;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.LpSolver;

/**
 * Minimises c'x with Ax &ge; b and x &ge; 0, from the basis that the last solve left.
 *
 * <p>The dual method first mends the rows that a change has broken, and the primal method then brings in new columns.
 * Both shift the model a little where they stall, so they take turns until the true model is solved. A pivot takes
 * time in proportion to the rows and the entries. Nothing is scaled, so the caller keeps coefficients near 1.
 */
public final class Simplex implements LpSolver.Model {
    private static final int MOST_TURNS = 20;
    private static final int PIVOTS_BETWEEN_POLLS = 16;

    private final Tableau tableau;
    private final PrimalMethod primal;
    private final DualMethod dual;

    public Simplex(double[] rightHandSides) {
        tableau = new Tableau(rightHandSides);
        primal = new PrimalMethod(tableau);
        dual = new DualMethod(tableau);
    }

    @Override
    public void addColumn(double cost, int[] rows, double[] values) {
        addColumn(cost, rows, values, rows.length);
    }

    /** The same from the first {@code size} entries. */
    public void addColumn(double cost, int[] rows, double[] values, int size) {
        tableau.open(cost);
        for (int k = 0; k < size; k++) {
            if (values[k] != 0) {
                tableau.matrix.add(rows[k], values[k]);
            }
        }
    }

    @Override
    public void setRightHandSide(int row, double value) {
        tableau.rightHandSides[row] = value;
    }

    @Override
    public void setEnabled(int column, boolean enabled) {
        tableau.hold(tableau.rows + column, !enabled);
    }

    /** The basis: a column's number for each column in it, and the complement of a row's for each slack. */
    public int[] basis() {
        int[] basis = new int[tableau.rows];
        Arrays.setAll(
                basis, at -> tableau.basic[at] < tableau.rows ? ~tableau.basic[at] : tableau.basic[at] - tableau.rows);
        return basis;
    }

    /** Starts the next solve from one different column or slack for each row. They need not be independent. */
    public void setBasis(int[] basis) {
        int[] variables = new int[basis.length];
        Arrays.setAll(variables, at -> basis[at] < 0 ? ~basis[at] : basis[at] + tableau.rows);
        tableau.setBasis(variables);
    }

    @Override
    public Optional<LpSolver.Optimum> solve(Budget budget) {
        for (int turn = 0; turn < MOST_TURNS && !budget.exhausted(); turn++) {
            tableau.prepare();
            Step end;
            if (dual.leaving() >= 0) {
                dual.start();
                end = run(dual::step, budget);
            } else if (isDualFeasible()) {
                tableau.chargeTo(budget);
                return Optional.of(optimum());
            } else {
                primal.start();
                end = run(primal::step, budget);
            }
            if (end == Step.INFEASIBLE) {
                break;
            }
            if (end == Step.UNSTABLE) {
                tableau.setBasis(IntStream.range(0, tableau.rows).toArray());
            }
        }
        return Optional.empty();
    }

    /**
     * Estimates the optimum with another right-hand side, by a few dual pivots from the last optimum, which it keeps.
     * The estimate is from below, and infinite if the rows cannot be met.
     */
    public double probe(int row, double rightHandSide, int pivots, double enough, Budget budget) {
        if (tableau.factors.updates() > Math.min(4, Factors.MOST_UPDATES - pivots)) {
            tableau.refresh();
        }
        int[] basic = tableau.basic.clone();
        int updates = tableau.factors.updates();
        double before = tableau.rightHandSides[row];
        tableau.rightHandSides[row] = rightHandSide;
        tableau.prepare();
        dual.start();
        Step step = Step.PIVOTED;
        for (int done = 0; done < pivots && step == Step.PIVOTED && tableau.objective() < enough; done++) {
            step = dual.step();
        }
        double estimate = step == Step.INFEASIBLE ? Double.POSITIVE_INFINITY : tableau.objective();
        tableau.rightHandSides[row] = before;
        System.arraycopy(basic, 0, tableau.basic, 0, basic.length);
        tableau.factors.rewind(updates);
        tableau.chargeTo(budget);
        return estimate;
    }

    @Override
    public void close() {}

    /** Steps until the method ends, even on new factors, or the budget does. */
    private Step run(Supplier<Step> method, Budget budget) {
        long most = 1000 + 50L * (tableau.rows + tableau.candidateCount);
        for (long pivots = 1; pivots <= most; pivots++) {
            if (tableau.factors.isWorn()) {
                tableau.refresh();
            }
            Step step = method.get();
            if (step != Step.PIVOTED || pivots % PIVOTS_BETWEEN_POLLS == 0) {
                tableau.chargeTo(budget);
                if (step == Step.DONE || budget.exhausted()) {
                    return Step.DONE;
                }
            }
            if (step != Step.PIVOTED) {
                if (tableau.factors.updates() == 0) {
                    return step;
                }
                tableau.refresh();
            }
        }
        return Step.UNSTABLE;
    }

    private boolean isDualFeasible() {
        for (int k = 0; k < tableau.candidateCount; k++) {
            if (tableau.reducedCosts[k] < -SimplexTolerance.DUAL) {
                return false;
            }
        }
        return true;
    }

    private LpSolver.Optimum optimum() {
        double[] values = new double[tableau.matrix.size() - tableau.rows];
        double[] duals = new double[tableau.rows];
        for (int at = 0; at < tableau.rows; at++) {
            duals[at] = Math.max(0, tableau.duals[at]);
            if (tableau.basic[at] >= tableau.rows && !tableau.isHeld(at)) {
                values[tableau.basic[at] - tableau.rows] = Math.max(0, tableau.values[at]);
            }
        }
        return new LpSolver.Optimum(values, duals);
    }
}
