package org.nanlcp.rounding;

import org.nanlcp.api.spi.Rounder;
import org.nanlcp.testkit.RounderContract;

class ResidualRounderTest extends RounderContract {
    @Override
    protected Rounder plugin() {
        return new ResidualRounder();
    }
}
