package org.nanlcp.store;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the store's tests share: an empty store in a folder of its own. */
abstract class InAWorkshop {
    @TempDir
    Path folder;

    Workshop shop;
    Store store;

    @BeforeEach
    void open() {
        shop = new Workshop(folder);
        store = shop.store;
    }

    @AfterEach
    void close() {
        shop.close();
    }

    static void assertConflict(String words, Runnable change) {
        Workshop.assertRefused(StoreException.Kind.CONFLICT, words, change);
    }

    static void assertStale(Runnable change) {
        Workshop.assertRefused(StoreException.Kind.STALE, "since you read it", change);
    }
}
