package com.example;

import org.nanlcp.api.spi.Method;
import org.nanlcp.testkit.MethodContract;

class RoundAndPolishTest extends MethodContract {
    @Override
    protected Method plugin() {
        return new RoundAndPolish();
    }
}
