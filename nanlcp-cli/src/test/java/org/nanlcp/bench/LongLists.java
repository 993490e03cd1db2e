package org.nanlcp.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Times the installed command on lists of 10 and 100,000 rows, and on files past a limit, in a heap of 256 MB. */
public final class LongLists {
    private static final int RUNS = 5;
    private static final int ROWS = 100_000;

    private LongLists() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("nanlcp");
        SplittableRandom random = new SplittableRandom(1);
        IntFunction<String> plain = row -> row == 0
                ? "Part,Length,Qty"
                : "P" + row + "," + random.nextInt(200, 3000) + "," + random.nextInt(1, 21);
        Map<String, IntFunction<String>> lists = new LinkedHashMap<>();
        lists.put("CSV, 2,800 lengths", plain);
        lists.put(
                "CSV, 28,000 lengths",
                row -> row == 0
                        ? "Part,Length,Qty"
                        : "P" + row + "," + random.nextInt(2000, 30_000) / 10.0 + "," + random.nextInt(1, 10));
        lists.put(
                "CSV, 7 columns, 5 profiles",
                row -> plain.apply(row)
                        + (row == 0
                                ? ",Profile,Grade,Weight,Customer"
                                : ",IPE " + (100 + 20 * random.nextInt(5)) + ",S355,12.5,Acme"));
        lists.put("Typed, with labels", row -> random.nextInt(200, 3000) + " x " + random.nextInt(1, 21) + " P" + row);
        lists.put("XLSX", plain);
        System.out.println("| List | `read`, 10 rows | `read` | Ratio | `solve` |\n| --- | --: | --: | --: | --: |");
        for (Map.Entry<String, IntFunction<String>> list : lists.entrySet()) {
            boolean workbook = list.getKey().equals("XLSX");
            double few = seconds(0, "read", write(folder, 10, list.getValue(), workbook));
            String file = write(folder, ROWS, list.getValue(), workbook);
            double many = seconds(0, "read", file);
            double solve = seconds(0, "solve", file, "--stock", "6000", "--time-limit", "1");
            System.out.printf(
                    Locale.ROOT, "| %s | %.2f | %.2f | %.1f | %.2f |%n", list.getKey(), few, many, many / few, solve);
        }
        for (int label : List.of(0, 370)) {
            int rows = 60_000_000 / (label + 8);
            String line = "1234,5," + "a".repeat(label) + "\n";
            Path file = Files.writeString(folder.resolve("huge.csv"), "length,qty,label\n" + line.repeat(rows));
            System.out.printf(
                    Locale.ROOT, "60 MB in %d rows: refused after %.2f s%n", rows, seconds(2, "read", file.toString()));
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    private static String write(Path folder, int rows, IntFunction<String> line, boolean workbook) throws IOException {
        List<String> lines = IntStream.range(0, rows).mapToObj(line).toList();
        if (!workbook) {
            return Files.writeString(folder.resolve("list.txt"), String.join("\n", lines))
                    .toString();
        }
        Path file = folder.resolve("list.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "nanlcp", "1.0")) {
            Worksheet sheet = book.newWorksheet("List");
            for (int row = 0; row < rows; row++) {
                String[] cells = lines.get(row).split(",");
                for (int column = 0; column < cells.length; column++) {
                    if (row > 0 && column > 0) {
                        sheet.value(row, column, Integer.valueOf(cells[column]));
                    } else {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        return file.toString();
    }

    /** The median time from start to exit. */
    private static double seconds(int status, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "nanlcp-cli/target/nanlcp/bin/nanlcp"));
        command.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_OPTS", "-Xmx256m");
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long began = System.nanoTime();
            if (builder.start().waitFor() != status) {
                throw new IllegalStateException(command + " did not exit with " + status);
            }
            seconds[run] = (System.nanoTime() - began) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }
}
