package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.cutlist.Material.Family;
import org.nanlcp.io.internal.cutlist.Material.Part;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Text;

/** Makes one material of all rows that agree, whatever their case and spacing. The first spelling names it. */
final class Materials {
    private final Map<List<String>, @Nullable Material> bySpelling = new HashMap<>();
    private final Map<List<String>, Material> byKeys = new HashMap<>();
    private final Map<String, Integer> names = new HashMap<>();

    /**
     * The material of a row, or null if it says nothing.
     *
     * @param values what each source says, in order
     * @param sources the heading of each one's column
     */
    @Nullable
    Material of(List<String> values, List<Heading> sources) {
        if (!bySpelling.containsKey(values)) {
            List<String> keys = values.stream().map(Materials::key).toList();
            boolean blank = keys.stream().allMatch(String::isEmpty);
            bySpelling.put(
                    List.copyOf(values), blank ? null : byKeys.computeIfAbsent(keys, key -> make(values, sources)));
        }
        return bySpelling.get(values);
    }

    /** A thickness of 3/4 is one of 0.75. */
    private static String key(String value) {
        return Description.key(
                value.indexOf('/') > 0 && value.matches("(\\d+[ -])?\\d?[13579]/(2|4|8|16|32)")
                        ? Length.read(value)
                                .map(size -> size.value().toPlainString())
                                .orElse(value)
                        : value);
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
                    Description.key(value),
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
