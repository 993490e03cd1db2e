package org.nanlcp.io.internal.source;

import java.util.Locale;

/** What a column can be used for. */
public enum Role {
    LENGTH,
    UNIT,
    QUANTITY,
    MAX,
    COST,
    MATERIAL,
    LABEL,
    WEIGHT,
    RUN_LENGTH,
    MIN,
    UNDERRUN,
    OVERRUN,
    OPTIONAL,
    SHORT_COST,
    TRIM_START,
    TRIM_END;

    /** Its name in a sentence. */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
