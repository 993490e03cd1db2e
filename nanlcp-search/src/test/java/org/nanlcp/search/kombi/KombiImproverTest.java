package org.nanlcp.search.kombi;

import org.nanlcp.api.spi.Improver;
import org.nanlcp.testkit.ImproverContract;

class KombiImproverTest extends ImproverContract {
    @Override
    protected Improver plugin() {
        return new KombiImprover();
    }
}
