package org.nanlcp.core.internal.method.published;

import java.util.List;
import org.nanlcp.api.spi.Option;

/** The authors' earlier method, as far as their paper on NANLCP tells of it: the same steps, without its additions. */
public final class Anlcp extends Paper {
    @Override
    public String id() {
        return "anlcp";
    }

    @Override
    public String description() {
        return "a reconstruction of ANLCP, the forerunner of NANLCP: duals from P3, and no bounded knapsack";
    }

    @Override
    public List<Option<?>> options() {
        return NanlcpLoop.ANLCP_OPTIONS;
    }

    @Override
    boolean hasAdditions() {
        return false;
    }
}
