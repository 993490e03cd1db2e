package org.nanlcp.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    private static final List<String> REMARKS = List.of(
            "Please use the Q x 6000 bars in the rack.",
            "Please drill Q x 12mm holes in each post.",
            "Do not cut the Q x L from last week.",
            "The Q x L that you sent were too short",
            "We still have Q pcs of L lying around.",
            "The opening is L x 900.");
    private static final List<String> NUMBERS = List.of("Q x L", "Q @ L", "Lmm", "Q pcs L");
    private static final List<String> SYLLABLES = List.of("zor", "blik", "fen", "wug", "quo", "mip", "thra");

    /** A list, and the numbers of its lines that are prose. */
    record Typed(String text, List<Integer> prose) {}

    private Typist() {}

    /** The order with up to two sentences between its lines, in English or in nonsense words. */
    static Typed typeWithProse(KnownOrder order, Random random) {
        List<String> lines = new ArrayList<>(type(order, random).lines().toList());
        List<Integer> prose = new ArrayList<>();
        for (int left = random.nextInt(3), at = 0; left > 0; left--) {
            at += random.nextInt(lines.size() - at + 1);
            String sentence = random.nextBoolean()
                    ? pick(REMARKS, random)
                    : nonsense(random) + " " + pick(NUMBERS, random) + " " + nonsense(random) + ".";
            lines.add(
                    at++,
                    sentence.replace("L", String.valueOf(200 + random.nextInt(3800)))
                            .replace("Q", String.valueOf(2 + random.nextInt(8))));
            prose.add(at);
        }
        return new Typed(String.join("\n", lines) + "\n", prose);
    }

    private static String nonsense(Random random) {
        return Stream.generate(() -> pick(SYLLABLES, random) + pick(SYLLABLES, random))
                .limit(2 + random.nextInt(3))
                .collect(Collectors.joining(" "));
    }

    private static String type(KnownOrder order, Random random) {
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
