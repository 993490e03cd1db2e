package org.nanlcp.knapsack;

import org.nanlcp.api.spi.Pricer;
import org.nanlcp.testkit.PricerContract;

class DpPricerTest extends PricerContract {
    @Override
    protected Pricer plugin() {
        return new DpPricer();
    }
}
