package com.example;

import org.nanlcp.api.spi.Method;
import org.nanlcp.testkit.MethodContract;

class LongestFirstTest extends MethodContract {
    @Override
    protected Method plugin() {
        return new LongestFirst();
    }
}
