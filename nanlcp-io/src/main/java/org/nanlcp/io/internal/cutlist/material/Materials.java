package org.nanlcp.io.internal.cutlist.material;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.material.Material.Family;
import org.nanlcp.io.internal.cutlist.material.Material.Part;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.rows.Line;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Text;

/** Makes one material of all rows that agree, whatever their case and spacing. The first spelling names it. */
public final class Materials {
    private final Account account;
    private final Map<Map<String, String>, Material> byKeys = new HashMap<>();
    private final Map<String, Material> byTwinKey = new HashMap<>();
    private final Map<String, Integer> names = new HashMap<>();
    private @Nullable GroupHeadings ofLastTable;

    public Materials(Account account) {
        this.account = account;
    }

    /**
     * The material of each line of a table; null where it says nothing.
     *
     * @param alone whether this is the list's only table
     */
    public List<@Nullable Material> of(Assignment table, List<Line> lines, List<Length> lengths, boolean alone) {
        GroupHeadings headings = new GroupHeadings(lines, table, alone, ofLastTable, account);
        ofLastTable = headings;
        MaterialCells cells = new MaterialCells(table, lines, lengths, account);
        List<List<String>> said = new ArrayList<>();
        List<Heading> sources = new ArrayList<>();
        for (ColumnProfile column : table.all(Role.MATERIAL, Role.DESCRIPTION)) {
            said.add(table.has(column, Role.MATERIAL) ? cells.whole(column) : cells.described(column));
            sources.add(column.heading);
            if (table.table.isTyped()) {
                account.fact("material from the labels");
            }
        }
        GroupHeadings.KINDS.forEach(kind -> sources.add(Heading.of("").as(kind)));
        List<String> above = Collections.nCopies(GroupHeadings.KINDS.size(), "");
        Map<List<String>, Optional<Material>> bySpelling = new HashMap<>();
        List<@Nullable Material> materials = new ArrayList<>(lines.size());
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (!line.above().isEmpty()) {
                above = headings.changes.getOrDefault(line, above);
                bySpelling.clear();
            }
            if (said.isEmpty() && index > 0 && line.above().isEmpty()) {
                materials.add(materials.get(index - 1));
                continue;
            }
            List<String> cellsOfLine = new ArrayList<>(said.size());
            for (List<String> source : said) {
                cellsOfLine.add(source.get(index));
            }
            List<String> headed = above;
            materials.add(bySpelling
                    .computeIfAbsent(
                            cellsOfLine,
                            own -> of(
                                    Stream.concat(own.stream(), headed.stream()).toList(), sources))
                    .orElse(null));
        }
        return materials;
    }

    /** Tables may have their columns in any order, so each value goes by the kind of its column. */
    private Optional<Material> of(List<String> values, List<Heading> sources) {
        Map<String, String> keys = new HashMap<>();
        Map<Kind, Integer> seen = new EnumMap<>(Kind.class);
        for (int index = 0; index < values.size(); index++) {
            Kind kind = sources.get(index).kind();
            keys.put(kind + " " + seen.merge(kind, 1, Integer::sum), Material.key(values.get(index)));
        }
        keys.values().removeIf(String::isEmpty);
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of(byKeys.computeIfAbsent(keys, any -> orTwin(make(values, sources))));
    }

    /** The material that was there first, if this one's name is its near twin. */
    private Material orTwin(Material material) {
        Material first = byTwinKey.computeIfAbsent(material.twinKey(), key -> material);
        if (first.equals(material) || Material.areTwinsApart(account.hints())) {
            return material;
        }
        Material.assumingTwins(first, material, account.hints()).ifPresent(account::assume);
        return first;
    }

    private Material make(List<String> values, List<Heading> sources) {
        List<Part> parts = new ArrayList<>();
        List<String> words = new ArrayList<>();
        int sizesAt = -1;
        for (int index = 0; index < values.size(); index++) {
            String value = Text.composed(values.get(index));
            Heading source = sources.get(index);
            if (value.isEmpty()) {
                continue;
            }
            boolean side = source.is(Kind.WIDTH, Kind.THICKNESS, Kind.HEIGHT);
            boolean size = (side || source.is(Kind.DIAMETER, Kind.LENGTH)) && Character.isDigit(value.charAt(0));
            parts.add(new Part(
                    Material.key(value),
                    families(value, source),
                    size ? source.kind().name() : ""));
            if (size && side && sizesAt >= 0) {
                words.set(sizesAt, words.get(sizesAt) + " x " + value);
            } else {
                sizesAt = size && side ? words.size() : sizesAt;
                words.add(size && source.is(Kind.DIAMETER) ? "Ø" + value : size && !side ? "length " + value : value);
            }
        }
        String name = String.join(Material.SEPARATOR, words);
        // A thickness of 45 with no width reads like a width of 45 with no thickness.
        int copy = names.merge(name, 1, Integer::sum);
        return new Material(copy == 1 ? name : name + " (" + copy + ")", List.copyOf(parts));
    }

    private static Set<Family> families(String value, Heading source) {
        if (source.is(Kind.FINISH)) {
            return EnumSet.of(Family.FINISH);
        }
        Description words = Description.of(value);
        boolean sized =
                source.is(Kind.PROFILE, Kind.SIZE, Kind.WIDTH, Kind.THICKNESS, Kind.HEIGHT, Kind.DIAMETER, Kind.LENGTH);
        Set<Family> families = EnumSet.noneOf(Family.class);
        if (sized || words.mayHaveSection() || words.hasShape()) {
            families.add(Family.SECTION);
        }
        if (words.hasSubstance() || families.isEmpty()) {
            families.add(Family.SUBSTANCE);
        }
        return families;
    }
}
