package org.nanlcp.search;

import java.util.Arrays;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Run;

/** A stack of runs in flat arrays. Items are positions in a {@link Gap}. */
final class Drafts {
    int size;
    int[] stock = new int[16];
    long[] repeat = new long[16];
    /** Run j's entries are those from {@code start[j]} up to {@code start[j + 1]}. */
    int[] start = new int[17];

    int[] item = new int[256];
    int[] count = new int[256];

    void open(int ofStock, long times) {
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
    void add(int position, int pieces) {
        int at = start[size]++;
        if (at == item.length) {
            item = Arrays.copyOf(item, 2 * at);
            count = Arrays.copyOf(count, 2 * at);
        }
        item[at] = position;
        count[at] = pieces;
    }

    /** Pushes a copy of another stack's run, with another length. */
    void copy(Drafts source, int run, long times) {
        open(source.stock[run], times);
        for (int e = source.start[run]; e < source.start[run + 1]; e++) {
            add(source.item[e], source.count[e]);
        }
    }

    Run toRun(int run, int[] itemAt) {
        int[] items = new int[start[run + 1] - start[run]];
        for (int k = 0; k < items.length; k++) {
            items[k] = itemAt[item[start[run] + k]];
        }
        return new Run(
                Layout.of(stock[run], items, Arrays.copyOfRange(count, start[run], start[run + 1]), items.length),
                repeat[run]);
    }
}
