package org.nanlcp.lp.simplex;

import java.util.Arrays;

/** A list of sparse vectors in flat arrays. Only the last one can grow. */
public final class SparseVectors {
    private int[] start = new int[17];
    private int[] index = new int[64];
    private double[] value = new double[64];
    private int size;

    public int size() {
        return size;
    }

    /** The entries of all vectors. */
    public int entries() {
        return start[size];
    }

    /** The vector's first entry. */
    public int start(int vector) {
        return start[vector];
    }

    /** The entry after the vector's last. */
    public int end(int vector) {
        return start[vector + 1];
    }

    public int index(int entry) {
        return index[entry];
    }

    public double value(int entry) {
        return value[entry];
    }

    /** Appends a vector without entries. */
    public void open() {
        if (size + 1 == start.length) {
            start = Arrays.copyOf(start, 2 * start.length);
        }
        size++;
        start[size] = start[size - 1];
    }

    /** Adds an entry to the last vector. */
    public void add(int at, double amount) {
        int entry = start[size]++;
        if (entry == index.length) {
            index = Arrays.copyOf(index, 2 * entry);
            value = Arrays.copyOf(value, 2 * entry);
        }
        index[entry] = at;
        value[entry] = amount;
    }

    /** Keeps only the first so many vectors. */
    public void truncate(int vectors) {
        size = vectors;
    }

    public double dot(int vector, double[] dense) {
        double sum = 0;
        for (int entry = start[vector], end = start[vector + 1]; entry < end; entry++) {
            sum += value[entry] * dense[index[entry]];
        }
        return sum;
    }

    /** Adds a multiple of the vector to a dense one. */
    public void addTo(double[] dense, int vector, double factor) {
        for (int entry = start[vector], end = start[vector + 1]; entry < end; entry++) {
            dense[index[entry]] += factor * value[entry];
        }
    }

    /** Becomes the transpose of the first {@code count} chosen vectors of another list, numbered in that order. */
    void transpose(SparseVectors source, int[] chosen, int count, int dimension) {
        size = dimension;
        start = new int[dimension + 2];
        for (int k = 0; k < count; k++) {
            for (int entry = source.start(chosen[k]); entry < source.end(chosen[k]); entry++) {
                start[source.index[entry] + 2]++;
            }
        }
        for (int at = 1; at < start.length; at++) {
            start[at] += start[at - 1];
        }
        if (index.length < start[dimension + 1]) {
            index = new int[start[dimension + 1] * 3 / 2];
            value = new double[index.length];
        }
        for (int k = 0; k < count; k++) {
            for (int entry = source.start(chosen[k]); entry < source.end(chosen[k]); entry++) {
                int to = start[source.index[entry] + 1]++;
                index[to] = k;
                value[to] = source.value[entry];
            }
        }
    }
}
