package org.nanlcp.store;

/** The store did not do what was asked, and has changed nothing. */
public final class StoreException extends RuntimeException {
    public final Kind kind;

    /** Why not. */
    public enum Kind {
        /** There is no such plan, bar or remnant. */
        UNKNOWN,
        /** It does not agree with what is kept, as when a remnant is taken. */
        CONFLICT,
        /** Somebody has changed it since the caller read it. */
        STALE,
        /** The caller must say which revision it has read. */
        UNCONDITIONAL,
        /** The file cannot be read or written. */
        FILE
    }

    StoreException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    static StoreException unknown(String message) {
        return new StoreException(Kind.UNKNOWN, message);
    }

    static StoreException conflict(String message) {
        return new StoreException(Kind.CONFLICT, message);
    }
}
