package org.nanlcp.io;

import org.nanlcp.io.internal.words.Text;

/** Makes text from a user's file safe to show. */
public final class Labels {
    private Labels() {}

    /** Replaces escape codes, line ends and other control characters with spaces. */
    public static String printable(String text) {
        return Text.printable(text);
    }
}
