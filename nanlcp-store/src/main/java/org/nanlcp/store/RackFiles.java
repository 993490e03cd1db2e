package org.nanlcp.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.history.Winding;
import org.nanlcp.io.internal.job.Inventory;
import org.nanlcp.io.internal.job.Mappings;
import org.nanlcp.io.internal.job.StockFile;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.RackLedger;
import org.nanlcp.io.internal.source.Source;
import org.nanlcp.io.internal.view.RackView;
import org.nanlcp.io.internal.view.Table;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.write.CsvWriter;
import org.nanlcp.io.internal.write.XlsxWriter;

/** The rack as a file: read from any that the command reads, and written for people or for a solve. */
public final class RackFiles {
    /** What messages call the server's rack. */
    static final String NAME = "the rack";

    private static final String AIMED = "remnants:";

    /** The roles of the columns that every rack begins with. */
    private static final List<String> ROLES =
            List.of("length", "quantity", "material", "label", "cost", "trim-start", "trim-end");

    private static final Pattern OWN_HEADINGS =
            Pattern.compile("length[^,]*,quantity,material,label,cost,trim start[^,]*,trim end");

    /**
     * A file as it was read.
     *
     * @param how its columns and their roles, in a sentence
     * @param warnings those with a question are assumptions
     * @param leftOut the rows that gave no remnant
     */
    public record Read(List<Remnant> remnants, String how, List<Diagnostic> warnings, List<Reading.LeftOut> leftOut) {}

    private RackFiles() {}

    /** The hints need not be aimed at the rack, since there is no other file. */
    public static Read read(
            String name, byte[] content, List<Map.Entry<Setting, String>> hints, List<KeptMappings.Mapping> known) {
        Source source = Source.of(name, content);
        List<Map.Entry<Setting, String>> aimed = new ArrayList<>();
        hints.forEach(hint -> aimed.add(
                hint.getValue().startsWith(AIMED) || hint.getKey() == Setting.STRICT
                        ? hint
                        : Map.entry(hint.getKey(), AIMED + hint.getValue())));
        List<String> headings = StockFile.headings(source, new Hints(aimed, Hints.Subject.RACK));
        boolean isOwn = OWN_HEADINGS.matcher(String.join(",", headings)).lookingAt();
        if (isOwn && aimed.stream().noneMatch(hint -> hint.getKey() == Setting.ROLE)) {
            aimed.addAll(0, ownHints(headings, column -> true));
        }
        Mappings mappings = Mappings.NONE;
        for (KeptMappings.Mapping mapping : known) {
            mappings = mappings.knowing(Source.of(mapping.name(), mapping.text().getBytes(StandardCharsets.UTF_8)));
        }
        StockFile file = weighed(source, new Hints(aimed, Hints.Subject.RACK), mappings);
        List<Diagnostic> warnings = new ArrayList<>();
        List<Remnant> remnants = file.inventory(warnings).rows().stream()
                .map(Remnant::of)
                .map(Remnant::unguarded)
                .toList();
        // The command takes a file with no number for an empty rack. Here that would remove every remnant.
        if (remnants.isEmpty()) {
            throw InvalidInputException.of(Code.EMPTY, "it has no remnant, so the rack is left as it is")
                    .map(problem -> problem.in(name));
        }
        Account account = file.account();
        warnings.addAll(0, account.warnings());
        List<Reading.LeftOut> leftOut = account.leftOut().stream()
                .filter(out -> !account.rowsSetAside().contains(out.row()))
                .map(out -> new Reading.LeftOut(
                        Reading.Input.REMNANTS, out.row().reference(), out.row().text(), out.reason()))
                .toList();
        return new Read(remnants, account.summary(), warnings, leftOut);
    }

    /** No order says yet whether weights matter. They are read as figures if they can be, and else stay texts. */
    private static StockFile weighed(Source source, Hints hints, Mappings mappings) {
        try {
            return StockFile.read(source, hints.orElse(Setting.WEIGHT_COLUMN, Hints.ANY_COLUMN), mappings);
        } catch (InvalidInputException e) {
            return StockFile.read(source, hints, mappings);
        }
    }

    static void write(List<Remnant> remnants, RackLedger ledger, boolean workbook, OutputStream out)
            throws IOException {
        Table table = table(remnants, ledger);
        if (workbook) {
            XlsxWriter.write(table, out);
        } else {
            out.write(CsvWriter.render(table, false).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Gives a job these remnants. Every column's role is said, so nothing about them is guessed. */
    static void supply(List<Remnant> remnants, RackLedger ledger, ReadOptions options) throws IOException {
        Table table = table(remnants, ledger);
        options.remnants(
                NAME, new ByteArrayInputStream(CsvWriter.verbatim(table).getBytes(StandardCharsets.UTF_8)));
        Map.of(
                        Setting.KEEP_ROWS, "2-" + (remnants.size() + 2),
                        Setting.DECIMAL, "point",
                        Setting.DELIMITER, "comma",
                        Setting.ENCODING, "UTF-8")
                .forEach((hint, value) -> options.hint(hint.key, AIMED + value));
        ownHints(
                        table.headings(),
                        column -> table.rows().stream()
                                .anyMatch(row -> !row.get(column).text().isEmpty()))
                .stream()
                .filter(hint -> hint.getKey() != Setting.NEAR_TWINS)
                .forEach(hint -> options.hint(hint.getKey().key, hint.getValue()));
    }

    /** What makes a rack that nanlcp wrote read as it was meant, whatever its details look like. */
    private static List<Map.Entry<Setting, String>> ownHints(List<String> headings, IntPredicate isFilled) {
        List<Map.Entry<Setting, String>> hints = new ArrayList<>(List.of(
                Map.entry(Setting.BLANK_MATERIAL, AIMED + "none"), Map.entry(Setting.NEAR_TWINS, AIMED + "apart")));
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = Heading.of(headings.get(column));
            // An order by weight finds the column of weights itself.
            boolean isLeftOpen = heading.text().isBlank()
                    || heading.is(Heading.Kind.WEIGHT, Heading.Kind.RUN)
                    || Winding.unitOf(heading.text()).isPresent()
                    || heading.words().isOnly(Concept.INCLUDE);
            if (isFilled.test(column) && !isLeftOpen) {
                hints.add(Map.entry(
                        Setting.ROLE,
                        AIMED + (column + 1) + "=" + (column < ROLES.size() ? ROLES.get(column) : "detail")));
            }
        }
        return hints;
    }

    private static Table table(List<Remnant> remnants, RackLedger ledger) {
        Inventory rack = new Inventory(true, remnants.stream().map(Remnant::row).toList(), ledger);
        Table table = new RackView(rack, new LengthNotation(null, false, false)).table();
        return ledger.entries().isEmpty()
                ? table.keeping(
                        table.title(), column -> column < table.headings().size() - 1)
                : table;
    }
}
