package com.example;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.OutputFormat;

/** A file for an imaginary saw: a line for each pattern, with its bars and then its cuts. */
public final class SawFile implements OutputFormat {
    @Override
    public String id() {
        return "saw";
    }

    @Override
    public String description() {
        return "a program for the saw";
    }

    @Override
    public void write(List<JobResult> results, Options options, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Plan plan :
                results.stream().flatMap(result -> result.plans().stream()).toList()) {
            for (Pattern pattern : plan.patterns()) {
                text.append("BAR ")
                        .append(plan.stockOf(pattern).length().toPlainString())
                        .append(" x" + pattern.repeat());
                pattern.cuts().forEach(cut -> text.append("; " + cut.length().toPlainString() + " x" + cut.count()));
                text.append("\r\n");
            }
        }
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    }
}
