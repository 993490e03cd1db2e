package com.example;

import org.nanlcp.api.spi.Improver;
import org.nanlcp.testkit.ImproverContract;

class CheaperStockTest extends ImproverContract {
    @Override
    protected Improver plugin() {
        return new CheaperStock();
    }
}
