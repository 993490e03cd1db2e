package org.nanlcp.io.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Question;
import org.nanlcp.io.internal.words.Text;

/** What became of everything in one file. Each step of reading writes here what it found, left out or could not read. */
public final class Account {
    private static final int MAX_PROBLEMS = 100;
    private static final int MAX_NAMED_ROWS = 10;

    /**
     * A column and what it is used for; no roles means not used.
     *
     * @param table where its table begins, if the file has several; else empty
     * @param number counted from 1
     * @param reference its name in a hint
     * @param examples its first cells
     */
    public record Column(
            String table, int number, String heading, String reference, List<String> examples, Set<Role> roles) {}

    /**
     * A row that gave no piece.
     *
     * @param notable whether it could have been meant to, which makes it worth a warning
     */
    public record LeftOut(Row row, String reason, boolean notable) {}

    private final String file;
    private final Hints hints;
    private final Set<String> facts = new LinkedHashSet<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final List<Row> setAside = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> problems = new ArrayList<>();
    private final Map<Integer, Question> questions = new HashMap<>();
    private int problemCount;

    public Account(String file, Hints hints) {
        this.file = file;
        this.hints = hints;
    }

    /** The file's name, marked if it is the stock list. */
    public String file() {
        return file + (hints.isOfRack() ? " (remnants)" : hints.isOfStock() ? " (stock)" : "");
    }

    public Hints hints() {
        return hints;
    }

    /** Notes something about the whole file, such as its encoding. */
    public void fact(String fact) {
        facts.add(fact);
    }

    public void column(Column column) {
        columns.add(column);
    }

    /** Leaves a row out; with a warning if it holds a number. */
    public void leaveOut(Row row, String reason) {
        leaveOut(row, reason, !hints.skips(row) && Text.hasDigit(row.text()));
    }

    public void leaveOut(Row row, String reason, boolean notable) {
        if (row.number() > 0) {
            leftOut.add(new LeftOut(row, reason, notable));
        }
    }

    /** Notes that a row which is left out has the figures of a piece, and is only held back. */
    public void setAside(Row row) {
        setAside.add(row);
    }

    public List<Row> rowsSetAside() {
        return List.copyOf(setAside);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Notes an error or a doubt, and goes on, so that all are reported at once. */
    public void problem(Object problem) {
        problem(problem.toString(), problem instanceof Doubt doubt ? doubt.question() : null);
    }

    private void problem(String text, @Nullable Question question) {
        if (problemCount++ < MAX_PROBLEMS) {
            if (question != null) {
                questions.put(problems.size(), question);
            }
            problems.add(text);
        }
    }

    /** Notes an error in one row, which leaving the row out would end. */
    public void faulty(Row row, String problem) {
        problem(problem, orLeaveOut(row, problem));
    }

    /** Notes a row that cannot be read as it stands. */
    public void unreadable(Row row, String what) {
        String problem = row.place() + ": " + Text.quoted(row.text()) + " " + what;
        problem(
                problem + ", or leave it out with " + hints.flag(Hint.SKIP_ROWS, row.reference()),
                orLeaveOut(row, problem));
    }

    private Question orLeaveOut(Row row, String problem) {
        return new Question(
                problem, List.of(hints.choice("leave out " + row.place(), Hint.SKIP_ROWS, row.reference())));
    }

    /** Refuses the file if anything was wrong or in doubt so far. */
    public void check() {
        if (problemCount > 0) {
            throw new InvalidInputException(Stream.concat(
                                    problems.stream(),
                                    Stream.of("and " + (problemCount - MAX_PROBLEMS) + " more")
                                            .filter(more -> problemCount > MAX_PROBLEMS))
                            .toList())
                    .asking(questions);
        }
    }

    public List<String> facts() {
        return List.copyOf(facts);
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** In the file's order. */
    public List<LeftOut> leftOut() {
        List<String> sheets =
                leftOut.stream().map(out -> out.row.sheet()).distinct().toList();
        return leftOut.stream()
                .sorted(Comparator.comparingInt((LeftOut out) -> sheets.indexOf(out.row.sheet()))
                        .thenComparingInt(out -> out.row.number()))
                .toList();
    }

    /** The warnings, with one for the notable rows of each reason. */
    public List<String> warnings() {
        Map<String, List<Row>> byReason = new LinkedHashMap<>();
        leftOut().stream()
                .filter(LeftOut::notable)
                .forEach(out -> byReason.computeIfAbsent(out.reason, reason -> new ArrayList<>())
                        .add(out.row));
        Stream<String> rows = byReason.entrySet().stream()
                .map(entry -> "left out " + name(entry.getValue()) + " (" + entry.getKey() + "): "
                        + Text.quoted(entry.getValue().get(0).text())
                        + (entry.getValue().size() > 1 ? " and others" : ""));
        return Stream.concat(warnings.stream(), rows)
                .map(warning -> file() + ": " + warning)
                .toList();
    }

    /** Rows by their numbers, for a sentence. */
    public static String name(List<Row> rows) {
        return (rows.size() == 1 ? "row " : "rows ")
                + rows.stream().limit(MAX_NAMED_ROWS).map(Row::reference).collect(Collectors.joining(", "))
                + (rows.size() > MAX_NAMED_ROWS ? " and " + (rows.size() - MAX_NAMED_ROWS) + " more" : "");
    }
}
