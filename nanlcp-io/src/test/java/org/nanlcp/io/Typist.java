package org.nanlcp.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.nanlcp.io.KnownOrder.Piece;

/** Types a known order, in a random combination of the ways that people do. */
final class Typist {
    private static final List<String> ENTRIES = List.of(
            "L x Q",
            "LxQ",
            "Q x L",
            "Q @ L",
            "Qx L",
            "L xQ",
            "L Q",
            "L - Q",
            "L (Q)",
            "(Q) Lmm",
            "Q pcs L",
            "L mm Q pcs",
            "Q off Lmm",
            "Q Stk. à L mm",
            "L qty Q",
            "Q × L mm",
            "Lmm * Q",
            "Q lengths of L",
            "qty: Q, length: L");
    private static final List<String> OPENINGS =
            List.of("", "", "Carport\n21 December\n", "Hello,\n\nplease cut for order 4711:\n\n");
    private static final List<String> CLOSINGS =
            List.of("", "", "\nTotal: 99 pcs\n", "\nThanks,\nThe yard\n12 Mill Road\nTel 01234 567890\n");

    private Typist() {}

    static String type(KnownOrder order, Random random) {
        String usual = pick(ENTRIES, random);
        boolean mixed = random.nextInt(8) == 0;
        int materials = order.isOfOneMaterial() && random.nextBoolean() ? -1 : random.nextInt(3);
        int labels = random.nextInt(4);
        int bullets = random.nextInt(5);
        boolean several = materials <= 0 && bullets == 0 && !usual.contains(",") && random.nextBoolean();
        StringBuilder text = new StringBuilder(pick(OPENINGS, random));
        for (List<Piece> group : order.groups()) {
            if (materials == 0) {
                text.append(random.nextBoolean() ? "\n" : "")
                        .append(group.get(0).material())
                        .append(random.nextBoolean() ? ":\n" : "\n");
            }
            List<String> lines = new ArrayList<>();
            for (Piece piece : group) {
                String entry = (mixed && !several ? pick(ENTRIES, random) : usual)
                        .replace("L", String.valueOf(piece.length()))
                        .replace("Q", String.valueOf(piece.count()));
                entry = labels == 0 ? piece.label() + ": " + entry : labels == 1 ? entry + " " + piece.label() : entry;
                entry = materials == 1
                        ? entry + " " + piece.material()
                        : materials == 2 ? piece.material() + ", " + entry : entry;
                int number = order.pieces.indexOf(piece) + 1;
                lines.add(List.of("", "", "- ", number + ". ", number + ") ").get(bullets) + entry);
            }
            text.append(String.join(several ? "; " : "\n", lines)).append('\n');
        }
        return text.append(pick(CLOSINGS, random)).toString();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
