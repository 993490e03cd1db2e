package org.nanlcp.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Nothing here needs the classes that Guice would generate. They are slow to make, and Java 24 warns of them.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // No flag takes a date or an SQL type, and picocli would load a converter for each.
        System.setProperty("picocli.converters.excludes", "java.time.*,java.sql.*");
        // Its support for Groovy would search all jars for a class.
        System.setProperty("picocli.disable.closures", "true");
        // The reader loads on this thread while the flags are parsed and the solver is wired.
        Thread loader = new Thread(Main::warmUp, "nanlcp-class-loading");
        loader.setDaemon(true);
        if (args.length > 0 && Set.of("solve", "tradeoff", "render", "replan").contains(args[0])) {
            loader.start();
        }
        Console console = Console.system();
        CountDownLatch finished = new CountDownLatch(1);
        // Ctrl-C and SIGTERM start this hook. The JVM exits once it returns, so it waits until the best plans are out.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> console.interruptAndWait(finished)));
        int status;
        try {
            status = RootCommand.run(args, console);
        } finally {
            finished.countDown();
        }
        System.exit(status);
    }

    private static void warmUp() {
        byte[] order = "name,length,quantity\nrail,410,9\npost,330,14\n".getBytes(StandardCharsets.UTF_8);
        try {
            JobReader.read("order.csv", new ByteArrayInputStream(order), new ReadOptions().stockOptional())
                    .get(0)
                    .items();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
