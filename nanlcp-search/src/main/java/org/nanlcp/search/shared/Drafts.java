package org.nanlcp.search.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Run;

/**
 * A stack of runs in flat arrays, which a search can try and take back without making a layout of each. A run has an
 * entry for each of its items, which are positions in a {@link Residual}.
 */
public final class Drafts {
    private int size;
    private int[] stock = new int[16];
    private long[] repeat = new long[16];
    private int[] start = new int[17];
    private int[] item = new int[256];
    private int[] count = new int[256];

    public int size() {
        return size;
    }

    public int stock(int run) {
        return stock[run];
    }

    public long repeat(int run) {
        return repeat[run];
    }

    /** The run's first entry. */
    public int start(int run) {
        return start[run];
    }

    /** The entry after the run's last. */
    public int end(int run) {
        return start[run + 1];
    }

    /** The entries of all runs. */
    public int entries() {
        return start[size];
    }

    public int item(int entry) {
        return item[entry];
    }

    public int count(int entry) {
        return count[entry];
    }

    /** Pushes a run without pieces. */
    public void open(int ofStock, long times) {
        if (size == stock.length) {
            stock = Arrays.copyOf(stock, 2 * size);
            repeat = Arrays.copyOf(repeat, 2 * size);
            start = Arrays.copyOf(start, 2 * size + 1);
        }
        stock[size] = ofStock;
        repeat[size++] = times;
        start[size] = start[size - 1];
    }

    /** Adds pieces to the last run. */
    public void add(int position, int pieces) {
        int at = start[size]++;
        if (at == item.length) {
            item = Arrays.copyOf(item, 2 * at);
            count = Arrays.copyOf(count, 2 * at);
        }
        item[at] = position;
        count[at] = pieces;
    }

    /** Pushes a copy of another stack's run, with another length. */
    public void copy(Drafts source, int run, long times) {
        open(source.stock[run], times);
        for (int e = source.start(run); e < source.end(run); e++) {
            add(source.item[e], source.count[e]);
        }
    }

    /** Keeps only the first so many runs. */
    public void truncate(int runs) {
        size = runs;
    }

    /** Takes what so many rolls of the run cut from an amount for each position. */
    void subtract(int run, long rolls, long[] pieces) {
        for (int e = start(run); e < end(run); e++) {
            pieces[item[e]] -= rolls * count[e];
        }
    }

    public Run toRun(int run, Residual of) {
        int[] items = new int[end(run) - start(run)];
        Arrays.setAll(items, k -> of.item(item[start(run) + k]));
        int[] counts = Arrays.copyOfRange(count, start(run), end(run));
        return new Run(Layout.of(stock[run], items, counts, items.length), repeat[run]);
    }

    public List<Run> toRuns(Residual of) {
        List<Run> runs = new ArrayList<>();
        for (int run = 0; run < size; run++) {
            runs.add(toRun(run, of));
        }
        return runs;
    }
}
