package org.nanlcp.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** One run of the command in this JVM. */
record Invocation(int status, String out, String err) {
    static Invocation of(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = RootCommand.run(
                args,
                new Console(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, false, false));
        return new Invocation(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a command line whose arguments hold no spaces. */
    static Invocation line(String input, String line) {
        return of(input, line.split(" "));
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
