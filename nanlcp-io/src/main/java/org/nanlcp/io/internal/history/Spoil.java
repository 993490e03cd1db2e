package org.nanlcp.io.internal.history;

/**
 * A piece of a done bar that cannot be used.
 *
 * @param piece its position on the bar, from 1; or {@link #OFFCUT}
 * @param planned whether a re-plan has it already, to be cut again
 */
public record Spoil(long bar, long piece, boolean planned) {
    /** As a position, the bar's offcut, which then goes on no rack. */
    public static final long OFFCUT = 0;

    public boolean isOffcut() {
        return piece == OFFCUT;
    }

    /** Whether the next re-plan must cut it again. */
    public boolean awaitsRecut() {
        return !planned && !isOffcut();
    }
}
