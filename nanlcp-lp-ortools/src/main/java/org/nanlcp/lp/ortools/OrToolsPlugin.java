package org.nanlcp.lp.ortools;

import java.util.Set;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Rule;

/** An engine in OR-Tools' native code. */
abstract class OrToolsPlugin implements Plugin {
    /** It sees rows and columns, and no rule. */
    @Override
    public Set<Rule> understands() {
        return Set.of(
                Rule.LIMITED_STOCK,
                Rule.LIMITED_OVERRUN,
                Rule.MAX_PIECES,
                Rule.MAX_DISTINCT,
                Rule.MAX_WASTE,
                Rule.MIN_RUN,
                Rule.MAX_PATTERNS,
                Rule.UNDERRUN,
                Rule.MIN_LOAD);
    }

    @Override
    public void load() {
        OrTools.require();
    }
}
