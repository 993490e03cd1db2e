package org.nanlcp.io.internal.job;

import org.jspecify.annotations.Nullable;

/** X. */
final class Amounts {
    @Nullable
    String weightUnit;

    @Nullable
    String runLengthUnit;
}
