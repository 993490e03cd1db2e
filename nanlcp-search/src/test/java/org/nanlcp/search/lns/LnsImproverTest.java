package org.nanlcp.search.lns;

import org.nanlcp.api.spi.Improver;
import org.nanlcp.testkit.ImproverContract;

class LnsImproverTest extends ImproverContract {
    @Override
    protected Improver plugin() {
        return new LnsImprover();
    }
}
