package org.nanlcp.io.internal.source;

/** What a column can be used for. */
public enum Role {
    LENGTH,
    UNIT,
    QUANTITY,
    MAX,
    COST,
    MATERIAL,
    LABEL
}
