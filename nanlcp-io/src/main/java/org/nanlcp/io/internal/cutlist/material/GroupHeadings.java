package org.nanlcp.io.internal.cutlist.material;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.roles.MaterialRoles;
import org.nanlcp.io.internal.cutlist.rows.Line;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/** Reads the rows of text above groups of pieces. "RHS 80x40x3" and "Oak" name their material; "Kitchen" does not. */
final class GroupHeadings {
    private static final int MOST_WORDS = 5;
    private static final Pattern KEY_END = Pattern.compile(" ?[:：,] ?");

    /** "K-101" and "2040" may be a profile's code, or an assembly's. */
    private static final Pattern CODE = Pattern.compile("(?:\\p{Lu}{1,3}[ .-]?)?\\d{3}[\\d\\p{Lu}.-]*");

    /** The kinds of what headings say: a substance, a section, and what "Colour: white" and "Thickness: 20" do. */
    static final List<Kind> KINDS = List.of(Kind.UNKNOWN, Kind.UNKNOWN, Kind.FINISH, Kind.THICKNESS);

    /** One value of each kind for the lines that stand under a heading. They hold until the next such line. */
    final IdentityHashMap<Line, List<String>> changes = new IdentityHashMap<>();

    private final Assignment table;
    private final Account account;
    private final Hints hints;
    private final boolean givesSection;
    private String substance = "";
    private String section = "";
    private String finish = "";
    private String thickness = "";
    private boolean used;
    private boolean warned;

    /** Whether the headings right above the line have given a section yet. */
    private boolean sized;

    /**
     * Reads the headings, and accounts for their rows.
     *
     * @param alone whether this is the list's only table, so that a single title says little
     * @param before those of the table above or beside it, after which its own title heads a group like any other
     */
    GroupHeadings(List<Line> lines, Assignment table, boolean alone, @Nullable GroupHeadings before, Account account) {
        warned = before != null && before.warned;
        this.table = table;
        this.account = account;
        hints = account.hints();
        givesSection = MaterialRoles.givesSection(table);
        List<Line> headed =
                lines.stream().filter(line -> !line.above().isEmpty()).toList();
        boolean titled = !lines.isEmpty() && !lines.get(0).above().isEmpty();
        boolean grouped = !alone
                || headed.stream()
                        .skip(titled ? 1 : 0)
                        .flatMap(line -> line.above().stream())
                        .anyMatch(row -> !nameIn(row).isEmpty());
        for (Line line : headed) {
            read(line, titled && changes.isEmpty() && before == null, grouped);
            changes.put(line, List.of(substance, section, finish, thickness));
        }
        if (used) {
            account.fact("material from the headings above the rows");
        }
    }

    private void read(Line line, boolean first, boolean grouped) {
        boolean named = false;
        sized = false;
        for (Row row : line.above()) {
            boolean inColumn = table.all(Role.MATERIAL).stream()
                    .anyMatch(column -> MaterialCells.isCarriedBy(row, column, table.table)
                            && column.of(line.row()).isEmpty());
            boolean last = row.equals(line.above().get(line.above().size() - 1));
            String name = inColumn ? "" : hints.isByHeadings() ? (last ? textOf(row) : "") : nameIn(row);
            // A lone title, such as "Steel shed 6 x 3", is about the job.
            boolean title = !grouped && !hints.isByHeadings() && !(MaterialRoles.isEmpty(table) && isPlain(row));
            // "(galvanised)" under a piece is a note on it.
            boolean note = !first && !used && row.text().matches("\\(.*\\)");
            if (!name.isEmpty() && !title && !note) {
                take(name, hints.isByHeadings() ? Kind.PROFILE : keyOf(row), named);
                named = true;
                account.leaveOut(row, "names the material of the rows below");
            } else if (inColumn) {
                account.leaveOut(row, "names the material of the rows below");
            } else {
                leaveOut(row, last && !named && !first);
            }
        }
    }

    private void take(String name, Kind key, boolean underAnother) {
        used = true;
        Description words = Description.of(name);
        if (key == Kind.FINISH) {
            finish = name;
        } else if (key == Kind.THICKNESS) {
            thickness = name;
        } else if (words.mayHaveSection()
                || Description.isBareSize(name)
                || (key != Kind.UNKNOWN && key != Kind.MATERIAL)) {
            substance = words.hasSubstance() && !underAnother ? "" : substance;
            section = sized ? section + " " + name : name;
            sized = true;
        } else {
            // "Oak" over "45x90" starts a new group of sections; under it, it may only follow the other way round.
            substance = name;
            section = underAnother ? section : "";
        }
    }

    /**
     * Accounts for a row that names no material.
     *
     * @param heads whether it stands right above a later group, with no heading of material in between
     */
    private void leaveOut(Row row, boolean heads) {
        Phrase words = Phrase.of(row.text());
        boolean code = CODE.matcher(textOf(row)).matches();
        boolean unknown = heads
                && hints.get(Setting.MATERIAL_COLUMN) == null
                && MaterialRoles.isEmpty(table)
                && !TextRows.isCommented(row)
                && words.size() <= MOST_WORDS
                && (code
                        || words.unknownWords() > 0
                        || words.has(Concept.SHAPE, Concept.SUBSTANCE, Concept.MATERIAL, Concept.PROFILE, Concept.TYPE))
                && !words.has(Concept.NOTE, Concept.PART, Concept.ASSEMBLY, Concept.CONTINUED)
                && !hints.skips(row);
        if (unknown && (used || code || hints.isOfStock())) {
            Doubt doubt = new Doubt(hints, row.cited() + " may head")
                    .or("another material", Setting.MATERIAL_COLUMN, Hints.HEADINGS);
            Setting hint = used ? Setting.SKIP_ROWS : Setting.MATERIAL_COLUMN;
            account.problem(doubt.or("more of the same", hint, used ? row.reference() : Hints.NONE));
        } else if (unknown && !warned) {
            warned = true;
            String statement = row.place() + ": the heading " + Text.quoted(row.text())
                    + " is not read as a material, nor are others like it";
            account.assume(new Assumption(hints, statement, Setting.MATERIAL_COLUMN, Hints.NONE)
                    .or("cut each group apart", Setting.MATERIAL_COLUMN, Hints.HEADINGS));
        }
        TextRows.leaveOut(row, table.table, account);
    }

    /** The material that a row names, or nothing. */
    private String nameIn(Row row) {
        if (table.isOwnRack()
                || hints.is(Setting.MATERIAL_COLUMN, Hints.NONE)
                || hints.isByHeadings()
                || hints.skips(row)) {
            return "";
        }
        String text = textOf(row);
        if (keyOf(row) != Kind.UNKNOWN) {
            return KEY_END.split(text, 2)[1];
        }
        if (Description.isBareSize(text) && !givesSection) {
            return text;
        }
        String name = nameIn(text);
        // A heading may have a remark beside it.
        boolean remark = row.filled().stream()
                .skip(1)
                .anyMatch(cell -> Phrase.of(cell.text()).has(Concept.FILLER, Concept.PROSE));
        return (!name.isEmpty() && !remark)
                        || row.filled().size() < 2
                        || !Description.of(row.filled().get(0).shown()).isOnlyMaterial()
                ? name
                : nameIn(row.filled().get(0).shown());
    }

    private String nameIn(String text) {
        Description words = Description.of(text);
        boolean hasSection =
                (words.hasSection() || (words.mayHaveSection() && words.isOnlyMaterial())) && !givesSection;
        Phrase phrase = Phrase.of(text);
        boolean brief = phrase.unknownWords() <= 2 && !phrase.has(Concept.NOTE, Concept.ADDRESS);
        return brief && (hasSection || words.hasSubstance() || (words.hasColour() && words.isOnlyMaterial()))
                ? words.material(true)
                : "";
    }

    /** What a row such as "Profile: K101" gives; unknown if it is no such row. */
    private static Kind keyOf(Row row) {
        String[] keyed = KEY_END.split(textOf(row), 2);
        return keyed.length == 2 && !keyed[1].isEmpty() && isKey(keyed[0])
                ? Heading.of(keyed[0]).kind()
                : Kind.UNKNOWN;
    }

    private static boolean isKey(String text) {
        Heading key = Heading.of(text);
        return key.words().isKnown()
                && !Text.hasDigit(text)
                && key.is(Kind.MATERIAL, Kind.PROFILE, Kind.SIZE, Kind.DIAMETER, Kind.THICKNESS, Kind.FINISH);
    }

    private boolean isPlain(Row row) {
        String text = textOf(row);
        return isKey(text.split("[:：,]", 2)[0])
                || (Phrase.of(text).isKnown() && !Phrase.of(text).has(Concept.PART, Concept.ASSEMBLY));
    }

    /** Without the marks of a heading, and without the sums that some reports put beside it. */
    private static String textOf(Row row) {
        List<Cell> cells = row.filled();
        boolean keyed =
                cells.size() == 1 || (cells.size() == 2 && isKey(cells.get(0).text()));
        return cells.stream()
                .filter(cell -> keyed || !cell.isNumeric())
                .map(cell -> cell.shown().replaceAll("^[#*=_/\\[ -]+|[:*=_\\] -]+$", ""))
                .collect(Collectors.joining(", "));
    }
}
