package org.nanlcp.io.internal.cutlist.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.WrittenLength;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Text;

/** Finds the columns that say what a piece is cut from: by their names, by the stock list, or by the words in them. */
public final class MaterialRoles {
    private enum Verdict {
        /** The whole cell is part of the material. */
        WHOLE,
        /** Only its words about the material are. */
        DESCRIBED,
        DOUBT,
        /** It is assumed not to be. */
        UNUSED
    }

    /** The first sign that a column of free text shows decides. Each sees the materials that were found before. */
    private static final List<Sign> SIGNS = List.of(
            new Sign("has the values of the stock list", Verdict.WHOLE, MaterialRoles::isInStockList),
            new Sign(
                    "holds sizes and nothing else",
                    Verdict.DESCRIBED,
                    (table, column) -> isPure(table, column)
                            && (isUnnamed(table, column) || column.shareOfTexts(Description::mayHaveSection) > 0)),
            new Sign("holds materials and nothing else", Verdict.WHOLE, MaterialRoles::isPure),
            new Sign("holds substances that vouch for the rest", Verdict.WHOLE, MaterialRoles::isOfSubstances),
            new Sign(
                    "names a section or substance in most rows",
                    Verdict.DESCRIBED,
                    (table, column) -> sections(table, column) >= 0.5
                            || (addsSubstances(table, column) && column.shareOfTexts(Description::hasSubstance) == 1)),
            new Sign(
                    "names several sections or substances",
                    Verdict.DOUBT,
                    (table, column) -> (sections(table, column) > 0 && distinct(column, Description::hasSection) > 1)
                            || (addsSubstances(table, column) && isEmpty(table))),
            new Sign(
                    "holds shapes or sizes of bar",
                    Verdict.DOUBT,
                    (table, column) -> isEmpty(table) && holdsShapesOrBarSizes(column)),
            new Sign(
                    "has a section in a few rows",
                    Verdict.UNUSED,
                    (table, column) -> isEmpty(table)
                            && sections(table, column) > 0
                            && column.shareOfTexts(Description::hasSection) > 0
                            && column.shareLike("\\p{L}-\\d{3,}") < 1));

    private static final Sign ARTICLE =
            new Sign("has codes that come in several lengths", Verdict.DOUBT, MaterialRoles::holdsArticles);

    private record Sign(String name, Verdict verdict, BiPredicate<Assignment, ColumnProfile> test) {}

    private final Map<ColumnProfile, Sign> unsure = new LinkedHashMap<>();
    private Assignment table;

    public MaterialRoles(Assignment figures) {
        table = figures;
        if (!figures.isOpen(Role.MATERIAL)) {
            return;
        }
        figures.free(new NamedMaterials(figures)::includes).stream()
                .filter(column -> !isOfWinding(figures, column))
                .forEach(column -> table = table.with(Role.MATERIAL, column));
        List<ColumnProfile> texts =
                new ArrayList<>(table.free(column -> isFreeText(column) || isInStockList(table, column)));
        texts.addAll(table.where(column -> table.has(column, Role.LENGTH) && WrittenLength.standsIn(column)));
        texts.sort(Comparator.comparing((ColumnProfile column) -> column.is(Kind.LABEL, Kind.POSITION))
                .thenComparing(column -> -column.shareOfTexts(Description::hasSection)));
        texts.forEach(column -> judge(column, SIGNS));
        if (table.all(Role.MATERIAL, Role.DESCRIPTION).stream().allMatch(column -> column.is(Kind.FINISH))) {
            table.free(column -> !unsure.containsKey(column)).forEach(column -> judge(column, List.of(ARTICLE)));
        }
    }

    Assignment assigned() {
        return table;
    }

    boolean speaksOf(ColumnProfile column) {
        return unsure.containsKey(column);
    }

    /** Asks or warns about each column that may be the material, once the labels are known too. */
    void say(Assignment roles, Set<ColumnProfile> contested, Account account) {
        unsure.forEach((column, sign) -> {
            Cell example = column.filled.stream()
                    .max(Comparator.comparing(
                            cell -> Description.of(cell.shown()).hasSection()
                                    || Description.of(cell.shown()).hasSubstance()))
                    .orElseThrow();
            String evidence = " " + sign.name + ", as in " + Text.quoted(example.shown());
            if (contested.contains(column)) {
                return;
            }
            if (sign.verdict == Verdict.UNUSED) {
                account.assume(orMaterial(
                        roles.assuming(column, evidence + ", and is not read as the material"), roles, column));
            } else {
                account.problem(new Doubt(roles.hints, roles.name(column) + evidence + ", and may say")
                        .or("what each piece is cut from", Setting.ROLE, Assignment.giving(column, Role.MATERIAL))
                        .or(
                                "only what it is called",
                                Setting.ROLE,
                                Assignment.giving(column, roles.has(column, Role.LABEL) ? Role.LABEL : Role.DETAIL)));
            }
        });
    }

    static Assumption orMaterial(Assumption unused, Assignment table, ColumnProfile column) {
        return unused.or("cut each kind apart", Setting.ROLE, Assignment.giving(column, Role.MATERIAL));
    }

    /** Whether no column says anything of the material. */
    public static boolean isEmpty(Assignment table) {
        return table.all(Role.MATERIAL, Role.DESCRIPTION).isEmpty();
    }

    /** Whether a column gives the section, so that one in a description or heading adds nothing. */
    public static boolean givesSection(Assignment table) {
        return table.all(Role.MATERIAL).stream()
                        .anyMatch(column -> !column.filled.isEmpty()
                                && (column.is(Kind.PROFILE, Kind.SIZE, Kind.DIAMETER, Kind.WIDTH)
                                        || column.shareOfTexts(Description::hasSection) >= 0.5))
                || table.all(Role.DESCRIPTION).stream()
                        .anyMatch(column -> column.shareOfTexts(Description::mayHaveSection) >= 0.5);
    }

    private void judge(ColumnProfile column, List<Sign> signs) {
        signs.stream().filter(sign -> sign.test.test(table, column)).findFirst().ifPresent(sign -> {
            switch (sign.verdict) {
                case WHOLE -> table = table.with(Role.MATERIAL, column);
                case DESCRIBED -> table = table.with(Role.DESCRIPTION, column);
                case DOUBT, UNUSED -> unsure.put(column, sign);
            }
        });
    }

    /** The diameter of a coil that is weighed follows from what is left on it. */
    private static boolean isOfWinding(Assignment table, ColumnProfile column) {
        return AmountLimitRoles.isWindingLimit(table, column)
                || (column.is(Kind.DIAMETER)
                        && (table.weight() != null || table.amount() != null)
                        && StockAmounts.isYard(table));
    }

    private static boolean isFreeText(ColumnProfile column) {
        return column.is(
                        Kind.TYPE, Kind.DESCRIPTION, Kind.LABEL, Kind.POSITION, Kind.UNKNOWN, Kind.STOCK, Kind.QUANTITY)
                && !column.says(Concept.GROUP)
                && !column.filled.isEmpty()
                && !column.isNumeric();
    }

    private static boolean isInStockList(Assignment table, ColumnProfile column) {
        return mayBeCode(column)
                && !table.has(column, Role.LENGTH)
                && table.stock.sharing(column).isPresent();
    }

    /** Whether a column is the material, or nothing rules that out. */
    public static boolean isOrMayBe(Assignment table, ColumnProfile column) {
        boolean spare = Set.of(Role.LABEL, Role.DESCRIPTION).containsAll(table.rolesOf(column));
        return table.has(column, Role.MATERIAL) || (spare && table.isOpen(Role.MATERIAL) && mayBeCode(column));
    }

    /** Whether its heading leaves open that it holds a material's codes. */
    static boolean mayBeCode(ColumnProfile column) {
        return column.is(Kind.TYPE, Kind.DESCRIPTION, Kind.LABEL, Kind.POSITION, Kind.NUMBER, Kind.UNKNOWN, Kind.STOCK)
                && column.share(Cell::isDate) < 0.5;
    }

    private static boolean isUnnamed(Assignment table, ColumnProfile column) {
        return table.table.isTyped() || column.heading.text().isEmpty();
    }

    /** The share of rows with a section that no other column gives. Marks such as "C" and "T12" only look like one. */
    private static double sections(Assignment table, ColumnProfile column) {
        boolean marks = column.is(Kind.LABEL, Kind.POSITION) || isUnnamed(table, column);
        if (table.has(column, Role.LENGTH)) {
            // Its rows with no length are bought parts.
            return 1;
        }
        return givesSection(table)
                ? 0
                : column.shareOfTexts(marks ? Description::hasSection : Description::mayHaveSection);
    }

    private static boolean addsSubstances(Assignment table, ColumnProfile column) {
        return distinct(column, Description::hasSubstance) > 1
                && table.all(Role.MATERIAL).stream()
                        .noneMatch(other -> other.is(Kind.MATERIAL)
                                && !other.filled.isEmpty()
                                && other.shareOfTexts(Description::hasSection) < 0.5);
    }

    private static boolean isPure(Assignment table, ColumnProfile column) {
        Predicate<Description> telling =
                words -> column.is(Kind.TYPE) || words.mayHaveSection() || words.hasSubstance() || words.hasColour();
        return column.shareOfTexts(telling.and(Description::isOnlyMaterial)) == 1
                && !table.has(column, Role.LENGTH)
                && (column.is(Kind.TYPE, Kind.UNKNOWN)
                        || isUnnamed(table, column)
                        || sections(table, column) > 0
                        || addsSubstances(table, column));
    }

    /** In a column of "Oak" and "Padauk", the known words vouch for the others. */
    private static boolean isOfSubstances(Assignment table, ColumnProfile column) {
        long known = distinct(column, words -> words.isOnlyMaterial() && words.hasSubstance());
        return column.is(Kind.UNKNOWN, Kind.TYPE)
                && !isUnnamed(table, column)
                && 3 * known >= column.keys().size()
                && column.shareSaying(Concept.PART) == 0;
    }

    /** "Angle" and "Tube" may name pieces; so may "T12" and "T16", but marks seldom come twice. */
    private static boolean holdsShapesOrBarSizes(ColumnProfile column) {
        long sizes = distinct(column, Description::mayHaveSection);
        boolean shapes = distinct(column, Description::hasShape) > 1 && column.shareLike(".{3,}") == 1;
        return !column.is(Kind.UNKNOWN)
                && column.shareOfTexts(Description::isOnlyMaterial) == 1
                && (shapes || (sizes > 1 && sizes < column.filled.size()));
    }

    /** An article's code that comes in several lengths is likely to be a profile's, as a part's would have one. */
    private static boolean holdsArticles(Assignment table, ColumnProfile column) {
        boolean named = (column.is(Kind.TYPE) && column.says(Concept.TYPE))
                || (column.says(Concept.ARTICLE) && column.says(Concept.NUMBER));
        return named
                && !column.says(Concept.ASSEMBLY)
                && column.keys().size() > 1
                && column.comesWithSeveral(table.length())
                && column.share(cell -> cell.shown().length() > 3 && Text.hasDigit(cell.shown())) >= 0.5;
    }

    private static long distinct(ColumnProfile column, Predicate<Description> test) {
        return column.descriptions().stream()
                .filter(test)
                .map(Description::knownKey)
                .distinct()
                .count();
    }
}
