package org.nanlcp.cli;

import java.util.Set;
import java.util.concurrent.CountDownLatch;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        tuneLibraries();
        String command = args.length > 0 ? args[0] : "";
        if (Set.of("solve", "tradeoff", "read", "replan").contains(command)) {
            Background.preload();
        }
        Console console = Console.system();
        // What a library or a plugin prints must not spoil the results on standard output.
        System.setOut(System.err);
        CountDownLatch finished = new CountDownLatch(1);
        // Ctrl-C and SIGTERM start this hook. The JVM exits once it returns, so it waits until the best plans are out.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> console.interruptAndWait(finished)));
        int status;
        try {
            // A server starts seldom, and would only be kept waiting.
            if (!command.equals("serve")) {
                ClassArchive.update(console);
            }
            status = RootCommand.run(args, console);
        } finally {
            finished.countDown();
        }
        System.exit(status);
    }

    static void tuneLibraries() {
        // Nothing here needs the classes that Guice would generate. They are slow to make, and Java 24 warns of them.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // Nor does it need to know which line made a binding.
        System.setProperty("guice_include_stack_traces", "OFF");
        // No flag takes a date or an SQL type, and picocli would load a converter for each.
        System.setProperty("picocli.converters.excludes", "java.time.*,java.sql.*");
        // Its support for Groovy would search all jars for a class.
        System.setProperty("picocli.disable.closures", "true");
    }
}
