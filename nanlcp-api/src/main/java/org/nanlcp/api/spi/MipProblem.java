package org.nanlcp.api.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An integer program: minimise c'x over whole numbers 0 &le; x &le; u, with rows between two limits. */
public final class MipProblem {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** Adds a variable and returns its number. */
    public int addVariable(long upper, double cost) {
        variables.add(new Variable(upper, cost));
        return variables.size() - 1;
    }

    /** Adds a row, given as coefficients by variable. Either limit may be infinite. */
    public void addRow(double lower, Map<Integer, Double> terms, double upper) {
        rows.add(new Row(lower, Collections.unmodifiableMap(new TreeMap<>(terms)), upper));
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** A whole number from 0 to {@code upper}. */
    public record Variable(long upper, double cost) {}

    /** A linear constraint. */
    public record Row(double lower, Map<Integer, Double> terms, double upper) {}
}
