package com.example;

import org.nanlcp.api.spi.OutputFormat;
import org.nanlcp.testkit.OutputFormatContract;

class SawFileTest extends OutputFormatContract {
    @Override
    protected OutputFormat plugin() {
        return new SawFile();
    }
}
