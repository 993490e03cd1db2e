package com.example;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.testkit.InputFormatContract;

class PartFileTest extends InputFormatContract {
    @Override
    protected InputFormat plugin() {
        return new PartFile();
    }

    @Override
    protected List<byte[]> samples() {
        return List.of("PARTS 1\nBAR B1|HEA 140|2400.5|2\nPLATE P1|10|200x300|8\n".getBytes(StandardCharsets.UTF_8));
    }
}
