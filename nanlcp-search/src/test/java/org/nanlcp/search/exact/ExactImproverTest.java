package org.nanlcp.search.exact;

import org.nanlcp.api.spi.Improver;
import org.nanlcp.testkit.ImproverContract;

class ExactImproverTest extends ImproverContract {
    @Override
    protected Improver plugin() {
        return new ExactImprover();
    }
}
