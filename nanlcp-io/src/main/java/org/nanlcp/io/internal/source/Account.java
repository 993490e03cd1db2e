package org.nanlcp.io.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Question;
import org.nanlcp.io.internal.options.Setting;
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
    private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();
    private final List<Diagnostic> problems = new ArrayList<>();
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

    /** The sentence is as {@link Diagnostic#of} takes it, here and below. */
    public void warn(Object... sentence) {
        Diagnostic warning = warning(sentence);
        warnings.putIfAbsent(warning.toString(), warning);
    }

    /** Goes on with a warning; in a strict reading, it is a doubt. */
    public void assume(Assumption assumption) {
        Diagnostic said = assumption.diagnostic(hints.isStrict());
        if (hints.isStrict()) {
            problem(said);
        } else {
            warnings.putIfAbsent(said.toString(), said.in(file()));
        }
    }

    /** A warning about this file that holds for one job alone, and so is not kept here. */
    public Diagnostic warning(Object... sentence) {
        return Diagnostic.of(Code.WARNING, sentence).in(file());
    }

    /** Notes an error or a doubt, and goes on, so that all are reported at once. */
    public void problem(Diagnostic problem) {
        if (problemCount++ < MAX_PROBLEMS) {
            problems.add(problem);
        }
    }

    public void problem(Doubt doubt) {
        problem(doubt.diagnostic());
    }

    public void problem(String text, Object... rest) {
        problem(Diagnostic.of(Code.INVALID, text, List.of(rest)));
    }

    /** Notes an error in one row, which leaving the row out would end. */
    public void faulty(Row row, Diagnostic problem) {
        problem(problem.asking(orLeaveOut(row, problem.toString())));
    }

    /** Notes a row that cannot be read as it stands. */
    public void unreadable(Row row, String what) {
        String problem = row.cited() + " " + what;
        Mention skip = hints.mention(Setting.SKIP_ROWS, row.reference());
        problem(Diagnostic.of(Code.INVALID, problem + ", or leave it out with ", skip)
                .asking(orLeaveOut(row, problem)));
    }

    private Question orLeaveOut(Row row, String problem) {
        return new Question(
                problem, List.of(hints.choice("leave out " + row.place(), Setting.SKIP_ROWS, row.reference())));
    }

    /** Refuses the file if anything was wrong or in doubt so far. */
    public void check() {
        if (problemCount > 0) {
            List<Diagnostic> all = new ArrayList<>(problems);
            if (problemCount > MAX_PROBLEMS) {
                all.add(Diagnostic.of(Code.INVALID, "and " + (problemCount - MAX_PROBLEMS) + " more"));
            }
            throw InvalidInputException.of(all);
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
    public List<Diagnostic> warnings() {
        Map<String, List<Row>> byReason = new LinkedHashMap<>();
        for (LeftOut out : leftOut()) {
            if (out.notable) {
                byReason.computeIfAbsent(out.reason, reason -> new ArrayList<>())
                        .add(out.row);
            }
        }
        List<Diagnostic> all = new ArrayList<>(warnings.values());
        byReason.forEach((reason, rows) -> all.add(warning("left out " + name(rows) + " (" + reason + "): "
                + Text.quoted(rows.get(0).text()) + (rows.size() > 1 ? " and others" : ""))));
        return all;
    }

    /** The whole account in one line, for a plan's summary. */
    public String summary() {
        StringJoiner parts = new StringJoiner("; ", file() + ": ", "");
        facts.forEach(parts::add);
        for (Role role : Role.values()) {
            columnsWith(roles -> roles.contains(role)).ifPresent(names -> parts.add(role.words() + " in " + names));
        }
        columnsWith(Set::isEmpty).ifPresent(names -> parts.add("not used: " + names));
        if (!leftOut.isEmpty()) {
            parts.add("no piece in " + name(leftOut().stream().map(LeftOut::row).toList()));
        }
        return parts.toString();
    }

    private Optional<String> columnsWith(Predicate<Set<Role>> test) {
        return columns.stream()
                .filter(column -> test.test(column.roles))
                .map(column ->
                        "column " + column.number + (column.heading.isEmpty() ? "" : " (" + column.heading + ")"))
                .distinct()
                .reduce((names, next) -> names + ", " + next);
    }

    /** Rows by their numbers, for a sentence. */
    public static String name(List<Row> rows) {
        return (rows.size() == 1 ? "row " : "rows ")
                + rows.stream().limit(MAX_NAMED_ROWS).map(Row::reference).collect(Collectors.joining(", "))
                + (rows.size() > MAX_NAMED_ROWS ? " and " + (rows.size() - MAX_NAMED_ROWS) + " more" : "");
    }
}
