package org.nanlcp.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;

/**
 * Reads jobs from CSV, TSV, XLSX, typed lists, JSON, JSON lines and the research formats. It tells them apart by their
 * content, and throws {@link InvalidInputException} rather than guess.
 */
public final class JobReader {
    private static final List<String> FORMATS = List.of("csv", "list", "json", "jsonl", "bpp");
    /** An order whose longest piece fits a stock this often is probably in another unit. */
    private static final BigDecimal SUSPICIOUS_FIT = BigDecimal.valueOf(100);

    private final Source source;
    private final ReadOptions options;
    private final StockSupply supply;
    private final @Nullable PlanReader startPlans;

    private JobReader(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
        supply = new StockSupply(source, options);
        startPlans = options.start == null ? null : PlanReader.of(options.start);
    }

    /** The file's jobs, in order; at least one. */
    public static List<Reading> read(Path file, ReadOptions options) {
        return new JobReader(Source.of(file), options).read();
    }

    /** The same from a stream, which stays open. The name stands in messages. */
    public static List<Reading> read(String name, InputStream in, ReadOptions options) throws IOException {
        return new JobReader(Source.of(name, in), options).read();
    }

    private List<Reading> read() {
        String format = options.hint("inputFormat");
        if (format != null && !FORMATS.contains(format)) {
            throw InvalidInputException.unknown("input format", format, FORMATS);
        }
        return source.read(() -> Tables.isWorkbook(source) ? fromWorkbook() : fromText(format));
    }

    private List<Reading> fromWorkbook() {
        String stockSheet = options.stockFile == null ? options.hint("stockSheet") : null;
        return one(fromGrid(Tables.sheet(source, options.hint("sheet"), "--sheet", stockSheet), ""));
    }

    private List<Reading> fromText(@Nullable String format) {
        Decoded decoded = Decoded.of(source, options.hint("encoding"));
        String text = decoded.text();
        if (text.isBlank()) {
            throw new InvalidInputException("the order is empty; write one length and its quantity in each row");
        }
        boolean json = format == null
                ? source.hasExtension("json", "jsonl", "ndjson")
                        || text.stripLeading().matches("(?s)(\\[\\s*)?\\{.*")
                : format.startsWith("json");
        if (json) {
            return fromJson(text, "jsonl".equals(format) || source.hasExtension("jsonl", "ndjson"));
        }
        boolean promised = "bpp".equals(format) || (format == null && source.hasExtension("vbp", "bpp"));
        Optional<ResearchFormat> research = promised || (format == null && !source.hasExtension("csv"))
                ? ResearchFormat.read(text)
                : Optional.empty();
        if (research.isPresent()) {
            return one(fromResearch(research.get()));
        }
        if (promised) {
            throw new InvalidInputException(
                    "it is not a BPPLIB or one-dimensional VPSolver file; check the dimension, and that the count matches the lines");
        }
        return one(fromGrid(Tables.text(text, format, options.hint("delimiter")), decoded.encoding() + ", "));
    }

    private List<Reading> one(Reading.Content content) {
        return List.of(new Reading(source.stem(), false, () -> content));
    }

    private List<Reading> fromJson(String text, boolean promisedLines) {
        List<String> lines = text.lines().toList();
        Limits.checkRows(promisedLines ? lines.size() : 0);
        long wholeLines = lines.stream()
                .filter(line -> line.startsWith("{") && line.strip().endsWith("}"))
                .count();
        boolean oneALine =
                (promisedLines || wholeLines > 1) && !text.stripLeading().startsWith("[");
        List<Reading> readings = new ArrayList<>();
        if (!oneALine) {
            List<Node> roots = Node.parseJson(text, 1);
            roots.forEach(root -> readings.add(reading(root, roots.size() == 1 ? "" : ":" + (readings.size() + 1))));
        }
        for (int line = 1; oneALine && line <= lines.size(); line++) {
            try {
                for (Node root : Node.parseJson(lines.get(line - 1), line)) {
                    readings.add(reading(root, ":" + line));
                }
            } catch (InvalidInputException e) {
                Matcher name = Pattern.compile("\"name\"\\s*:\\s*\"([^\"\\\\]{1,200})\"")
                        .matcher(lines.get(line - 1));
                readings.add(new Reading(name.find() ? name.group(1) : source.stem() + ":" + line, true, () -> {
                    throw e.at(source.name);
                }));
            }
        }
        if (readings.isEmpty()) {
            throw new InvalidInputException("it holds no job");
        }
        return readings;
    }

    private Reading reading(Node root, String position) {
        String name = root.get("name")
                .filter(node -> node.value().isValueNode())
                .map(node -> node.value().asText())
                .orElse(source.stem() + position);
        return new Reading(name, !position.isEmpty(), () -> {
            try {
                String unit = root.get("unit").map(Node::text).orElse(options.hint("unit"));
                Notation notation = new Notation(unit, false, false);
                return complete(name, unit, notation, job -> JsonJob.apply(root, job, notation), new ArrayList<>());
            } catch (InvalidInputException e) {
                throw e.at(source.name + position);
            }
        });
    }

    private Reading.Content fromResearch(ResearchFormat instance) {
        return complete(
                source.stem(),
                options.hint("unit"),
                new Notation(options.hint("unit"), false, false),
                job -> job.stocks(List.of(instance.stock())).items(instance.items()),
                new ArrayList<>(List.of(source.name + ": " + instance.kind() + " format")));
    }

    private Reading.Content fromGrid(Grid grid, String encoding) {
        Measure longest = supply.longest();
        double stockLength =
                longest == null || (longest.unit() != null && longest.unit() != Unit.MM && longest.unit() != Unit.IN)
                        ? Double.NaN
                        : longest.value().doubleValue();
        CutList list = new CutList(
                grid,
                new Columns(grid, options.hint("lengthColumn"), options.hint("quantityColumn"), stockLength),
                options.decimalMark(),
                options.unit(),
                longest);
        String unit = list.style.unit == null ? null : list.style.unit.symbol();
        Notation notation = new Notation(
                unit,
                list.style.fractions && (list.style.unit == null || list.style.unit.isImperial()),
                list.style.mark == DecimalMark.COMMA);
        List<Stock> stocks = supply.isGiven() ? supply.given(notation) : supply.defaults(notation);
        List<Item> items = list.items(stocks);
        List<String> notes = new ArrayList<>(List.of(source.name + ": " + encoding + list.describe()));
        BigDecimal longestItem = items.stream().map(Item::length).reduce(BigDecimal.ZERO, BigDecimal::max);
        if (stocks.stream().allMatch(stock -> stock.length().compareTo(longestItem.multiply(SUSPICIOUS_FIT)) > 0)) {
            notes.add("Check the units: the stock is more than " + SUSPICIOUS_FIT
                    + " times as long as the longest piece");
        }
        return complete(source.stem(), unit, notation, job -> job.items(items), notes);
    }

    /** Flags beat the file, which beats the config. */
    private Reading.Content complete(
            String name, @Nullable String unit, Notation notation, Consumer<Job.Builder> file, List<String> notes) {
        Job.Builder job = Job.builder().name(name).unit(unit).stocks(supply.defaults(notation));
        JobFields.apply(options.defaults, job, notation);
        file.accept(job);
        JobFields.apply(options.overrides, job, notation);
        if (supply.isGiven()) {
            job.stocks(supply.given(notation));
        }
        if (startPlans != null) {
            job.start(startPlans.patternsFor(name, notation));
        }
        supply.note().ifPresent(notes::add);
        Job built = job.build();
        notes.addAll(lookalikeMaterials(built));
        return new Reading.Content(built, notation, List.copyOf(notes));
    }

    /** Materials whose names differ only in case, spacing or form are probably one. */
    private static List<String> lookalikeMaterials(Job job) {
        Map<String, Set<String>> spellings = new TreeMap<>();
        job.items().stream()
                .flatMap(item -> item.material().stream())
                .distinct()
                .forEach(name -> spellings
                        .computeIfAbsent(Measure.normalise(name), key -> new TreeSet<>())
                        .add(name));
        return spellings.values().stream()
                .filter(names -> names.size() > 1)
                .map(names -> "Check the materials: \"" + String.join("\" and \"", names)
                        + "\" are spelt differently, and so are cut apart")
                .toList();
    }
}
