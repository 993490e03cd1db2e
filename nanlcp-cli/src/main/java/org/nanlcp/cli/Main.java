package org.nanlcp.cli;

import java.util.Set;
import java.util.concurrent.CountDownLatch;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        tuneLibraries();
        if (args.length > 0 && Set.of("solve", "tradeoff", "read", "replan").contains(args[0])) {
            Background.preload();
        }
        Console console = Console.system();
        // Standard output is for results, which the console writes. What a library or a plugin prints must not spoil
        // them.
        System.setOut(System.err);
        CountDownLatch finished = new CountDownLatch(1);
        // Ctrl-C and SIGTERM start this hook. The JVM exits once it returns, so it waits until the best plans are out.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> console.interruptAndWait(finished)));
        int status;
        try {
            ClassArchive.update(console);
            status = RootCommand.run(args, console);
        } finally {
            finished.countDown();
        }
        System.exit(status);
    }

    static void tuneLibraries() {
        // Nothing here needs the classes that Guice would generate. They are slow to make, and Java 24 warns of them.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // No flag takes a date or an SQL type, and picocli would load a converter for each.
        System.setProperty("picocli.converters.excludes", "java.time.*,java.sql.*");
        // Its support for Groovy would search all jars for a class.
        System.setProperty("picocli.disable.closures", "true");
    }
}
