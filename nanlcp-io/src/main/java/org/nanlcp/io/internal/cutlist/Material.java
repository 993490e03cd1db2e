package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.nanlcp.io.internal.words.Description;

/** What a piece is cut from, or a stock is made of: a name, and the parts that the name was made from. */
public record Material(String name, List<Part> parts) {
    /** What stands between the parts of a name. */
    static final String SEPARATOR = ", ";

    /** Two lists may call the same thing "Grade" and "Material", so parts are compared within these broad families. */
    public enum Family {
        SUBSTANCE,
        SECTION,
        FINISH
    }

    /**
     * What one column or heading says.
     *
     * @param key its value, without case and spacing
     * @param dimension for a bare size, which one it is, since a thickness of 45 is no width of 45; else empty
     */
    public record Part(String key, Set<Family> families, String dimension) {}

    /** A material that only its name is known of, as in a job or plan file. */
    public static Material named(String name) {
        return new Material(
                name,
                Arrays.stream(name.split(SEPARATOR, -1))
                        .map(part -> new Part(Description.key(part), EnumSet.allOf(Family.class), ""))
                        .toList());
    }

    public Set<Family> families() {
        return parts.stream().flatMap(part -> part.families.stream()).collect(Collectors.toSet());
    }

    /**
     * Whether this stock or saved pattern agrees with a piece on all that it names. One part may spell out several of
     * the other's, as "45x90" does a thickness and a width.
     *
     * @param stated what the order says anything about; the rest cannot disagree
     */
    public boolean matches(Material piece, Set<Family> stated) {
        Set<Part> agreed = new HashSet<>();
        for (Part part : parts) {
            List<Part> alike = piece.parts.stream()
                    .filter(other -> !part.dimension.isEmpty() && other.dimension.equals(part.dimension))
                    .toList();
            if (!spell(part.key, alike.isEmpty() ? piece.parts : alike).isEmpty()) {
                agreed.add(part);
            }
        }
        piece.parts.stream()
                .filter(part -> part.dimension.isEmpty())
                .forEach(part -> agreed.addAll(spell(part.key, parts)));
        return !agreed.isEmpty()
                && parts.stream()
                        .allMatch(part -> agreed.contains(part) || Collections.disjoint(part.families, stated));
    }

    /** The same, where all that it names counts. */
    public boolean matches(Material piece) {
        return matches(piece, EnumSet.allOf(Family.class));
    }

    /** Some of the parts that, in some order, make up the key; none if that cannot be done. */
    private static List<Part> spell(String key, List<Part> parts) {
        for (Part part : parts) {
            if (key.equals(part.key)) {
                return List.of(part);
            }
            if (!part.key.isEmpty() && key.startsWith(part.key)) {
                List<Part> others = new ArrayList<>(parts);
                others.remove(part);
                String rest = key.substring(part.key.length());
                List<Part> used = new ArrayList<>(spell(rest, others));
                if (used.isEmpty() && "x/-".indexOf(rest.charAt(0)) >= 0) {
                    used.addAll(spell(rest.substring(1), others));
                }
                if (!used.isEmpty()) {
                    used.add(part);
                    return used;
                }
            }
        }
        return List.of();
    }
}
