package org.nanlcp.knapsack;

import org.nanlcp.api.spi.Pricer;
import org.nanlcp.testkit.PricerContract;

class BranchAndBoundPricerTest extends PricerContract {
    @Override
    protected Pricer plugin() {
        return new BranchAndBoundPricer();
    }
}
