package org.nanlcp.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.nanlcp.api.Item;

/** A random order in millimetres, for a stock of 6000, grouped by material. */
final class KnownOrder {
    private static final List<String> SECTIONS =
            List.of("SHS 50x50x3", "RHS 80x40x3", "IPE 200", "HEA 140", "Flat 40x5");
    private static final List<String> NAMES =
            List.of("Post", "Top rail", "Brace", "Slat", "Zarge", "Widget", "Lisse", "Kickboard");

    record Piece(String label, int length, int count, String section, String grade) {
        String material() {
            return section + " " + grade;
        }
    }

    final List<Piece> pieces = new ArrayList<>();

    KnownOrder(Random random) {
        this(random, SECTIONS);
    }

    /** One whose five sections have these names. */
    KnownOrder(Random random, List<String> sections) {
        List<Integer> materials = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9));
        Collections.shuffle(materials, random);
        boolean marks = random.nextBoolean();
        int step = random.nextBoolean() ? 100 : 1;
        for (int material : materials.subList(0, 1 + random.nextInt(3))) {
            for (int row = 1 + random.nextInt(4); row > 0; row--) {
                pieces.add(new Piece(
                        marks
                                ? "P" + (pieces.size() + 1)
                                : NAMES.get(random.nextInt(NAMES.size())) + " " + (char) ('F' + pieces.size()),
                        (200 + random.nextInt(3800)) / step * step,
                        1 + random.nextInt(random.nextBoolean() ? 4 : 60),
                        sections.get(material / 2),
                        material % 2 == 0 ? "S235" : "S355"));
            }
        }
    }

    List<List<Piece>> groups() {
        return List.copyOf(pieces.stream()
                .collect(Collectors.groupingBy(Piece::material, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    boolean isOfOneMaterial() {
        return groups().size() == 1;
    }

    boolean opensGroup(Piece piece) {
        return groups().stream().anyMatch(group -> group.get(0) == piece);
    }

    /** Whether a reading has just its pieces, in whatever unit. */
    boolean isReadAs(Reading reading) {
        BigDecimal factor =
                BigDecimal.valueOf(6000).divide(reading.job().stocks().get(0).length(), MathContext.DECIMAL64);
        return Orders.pieces(items())
                .equals(Orders.pieces(reading.items().stream()
                        .map(item -> Item.of(item.length().multiply(factor).doubleValue(), item.quantity())
                                .withMaterial(item.material().orElse(null)))
                        .toList()));
    }

    List<Item> items() {
        return pieces.stream()
                .map(piece -> Item.of(piece.length, piece.count).withMaterial(piece.material()))
                .toList();
    }
}
