package org.nanlcp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A few small solves in the current folder. The classes that they load are those of the {@link ClassArchive}. */
final class Training {
    private static final String TABLE = """
            order,width (mm),quantity
            A-101,1250,27
            A-102,1420,30
            A-103,1540,9
            A-104,1650,17
            A-105,1790,22
            B-211,1900,14
            B-212,1985,23
            B-213,2080,11
            B-214,2165,15
            """;
    private static final String PARTS = "Part;Length;Qty\nStile;2100;4\nTop rail;840;2\nBottom rail;860;2\n";
    private static final String TYPED = "2290 x 18 B-215\n";
    private static final String JOB = """
            {"stocks": [{"length": 100}], "items": [{"length": 45, "quantity": 3}, {"length": 31, "quantity": 4}]}""";
    private static final List<String> COMMANDS = List.of(
            "solve table.csv typed.txt --stock 5600 --setup-cost 1 --work-limit 3000000 -o plan.html -o plan.plan",
            "solve job.json --format json",
            "read parts.csv",
            "solve parts.csv --stock 6000 --kerf 3");

    private Training() {}

    /** The last command goes the whole way from the entry point, and ends the JVM. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Files.writeString(Path.of("table.csv"), TABLE);
        Files.writeString(Path.of("parts.csv"), PARTS);
        Files.writeString(Path.of("typed.txt"), TYPED);
        Files.writeString(Path.of("job.json"), JOB);
        // An installation has this folder, and listing it loads classes too. The real one would run the user's plugins.
        Files.createDirectories(Path.of("plugins"));
        System.setProperty("nanlcp.home", Path.of("").toAbsolutePath().toString());
        // Launch is compiled after this class. Outside the archive, Java would search the jars for it.
        Class.forName("org.nanlcp.cli.Launch");
        Main.tuneLibraries();
        Console silent =
                new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false, false);
        for (String command : COMMANDS.subList(0, COMMANDS.size() - 1)) {
            if (RootCommand.run(command.split(" ", -1), silent) != Exit.OK) {
                throw new IllegalStateException(command + " failed");
            }
        }
        Main.main(COMMANDS.get(COMMANDS.size() - 1).split(" ", -1));
    }
}
