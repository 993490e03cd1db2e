package org.nanlcp.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.io.KnownOrder.Piece;

/** Dresses a known order as a table, in a random combination of the ways that people lay one out and save it. */
final class Dresser {
    /** Part, length, quantity, profile, grade, description, total length, weight, customer, total, subtotal, pieces. */
    private static final List<String[]> LANGUAGES = List.of(
            "Part|Length|Qty|Profile|Grade|Description|Total length|Weight (kg)|Customer|Total|Subtotal|pcs"
                    .split("\\|"),
            "Mark|Cut length|No. off|Section|Material|Description|Length total|Mass|Notes|Grand total|Sum|Nos"
                    .split("\\|"),
            "Teil|Länge|Anzahl|Querschnitt|Werkstoff|Benennung|Gesamtlänge|Gewicht|Kunde|Summe|Zwischensumme|Stk."
                    .split("\\|"),
            "Repère|Longueur|Quantité|Profilé|Nuance|Désignation|Longueur totale|Poids|Client|Total|Sous-total|pièces"
                    .split("\\|"),
            "Díl|Délka|Počet|Profil|Jakost|Popis|Celková délka|Hmotnost|Zákazník|Celkem|Mezisoučet|ks".split("\\|"));

    /** So many of a language's words head a column. */
    private static final int HEADINGS = 9;

    private record Column(String heading, Function<Piece, String> cell) {}

    private final Random random;
    private final KnownOrder order;
    private final String[] words;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final int form;
    private final boolean comma;
    private final int materials;
    private Column label;
    private Column length;
    private Column count;

    Dresser(KnownOrder order, Random random) {
        this(order, random, LANGUAGES.get(random.nextInt(LANGUAGES.size())));
    }

    /** One that heads most columns with words of no language. */
    static Dresser inNonsense(KnownOrder order, Random random) {
        String[] words = LANGUAGES.get(0).clone();
        for (int heading = 0; heading < HEADINGS; heading++) {
            if (random.nextInt(4) > 0) {
                words[heading] = "ZVKJ".charAt(random.nextInt(4)) + "ou" + "qzvj".charAt(random.nextInt(4)) + "yl"
                        + (char) ('a' + heading) + "q";
            }
        }
        return new Dresser(order, random, words);
    }

    private Dresser(KnownOrder order, Random random, String[] words) {
        this.order = order;
        this.random = random;
        this.words = words;
        form = random.nextInt(40);
        comma = form >= 8 && form < 16 && random.nextBoolean();
        materials = order.isOfOneMaterial() && random.nextBoolean() ? -1 : random.nextInt(5);
        chooseColumns();
        layOut();
    }

    private void chooseColumns() {
        label = new Column(words[0], Piece::label);
        int unit = random.nextInt(6);
        int places = List.of(0, 0, 1, 3, 0, 3).get(unit);
        length = new Column(
                words[1] + List.of("", " (mm)", " [cm]", "", "", "").get(unit),
                piece -> number(BigDecimal.valueOf(piece.length(), places))
                        + (unit == 3
                                ? " m"
                                : unit == 4 && random.nextBoolean()
                                        ? ".0000000001".replace('.', comma ? ',' : '.')
                                        : ""));
        String counted = random.nextInt(4) == 0 ? " " + words[11] : "";
        count = new Column(words[2], piece -> piece.count() + counted);
        columns.addAll(List.of(length, count));
        if (random.nextInt(5) > 0) {
            columns.add(label);
        }
        if (materials == 0 || materials == 1) {
            columns.add(new Column(
                    words[3], piece -> materials == 1 && !order.opensGroup(piece) ? "dto." : sloppy(piece.section())));
            columns.add(new Column(words[4], piece -> sloppy(piece.grade())));
        } else if (materials == 2) {
            columns.add(new Column(words[3], piece -> order.opensGroup(piece) ? piece.material() : ""));
        } else if (materials == 3) {
            columns.add(new Column(words[5], piece -> (random.nextBoolean() ? "Rail " : "") + piece.material()));
        }
        for (Column extra : List.of(
                new Column(words[6], piece -> String.valueOf(piece.length() * piece.count())),
                new Column(words[7], piece -> number(BigDecimal.valueOf(piece.length() * 7L / 100, 1))),
                new Column(
                        words[8],
                        piece -> List.of("Oak Homes", "", "Total Build", "see 40x40 plate")
                                .get(random.nextInt(4))),
                new Column("Pos", piece -> String.valueOf(10 * (order.pieces.indexOf(piece) + 1))))) {
            if (random.nextInt(3) == 0) {
                columns.add(extra);
            }
        }
        Collections.shuffle(columns, random);
        if (unit == 5) {
            columns.add(columns.indexOf(length) + 1, new Column("Unit", piece -> "m"));
        }
    }

    private void layOut() {
        List<String> header = columns.stream().map(Column::heading).toList();
        if (random.nextBoolean()) {
            rows.addAll(List.of(List.of("Cutting list week 51"), List.of("Order no", "4711"), List.of()));
        }
        rows.add(header);
        int totals = random.nextInt(5);
        for (List<Piece> group : order.groups()) {
            if (materials == 4) {
                rows.add(List.of(group.get(0).material()));
            }
            for (Piece piece : group) {
                rows.add(
                        columns.stream().map(column -> column.cell.apply(piece)).toList());
                if (random.nextInt(15) == 0 && piece != group.get(group.size() - 1)) {
                    rows.addAll(random.nextBoolean() ? List.of(List.of()) : List.of(List.of("Page 1 of 2"), header));
                }
            }
            if (totals == 0) {
                total(group, words[10]);
            }
        }
        if (totals < 3) {
            total(order.pieces, totals == 2 ? "" : words[9]);
        }
        if (random.nextInt(4) == 0) {
            rows.addAll(List.of(List.of(), List.of("Printed 21.12.2026")));
        }
        if (random.nextInt(4) == 0) {
            rows.addAll(List.of(List.of(), List.of("Stock"), List.of(words[1], words[2]), List.of("6500", "20")));
        }
    }

    private void total(List<Piece> pieces, String name) {
        Piece sum = new Piece(
                name,
                pieces.stream().mapToInt(Piece::length).sum(),
                pieces.stream().mapToInt(Piece::count).sum(),
                "",
                "");
        boolean withLength = random.nextBoolean();
        // With nothing to mark it, the sum of one or two rows could as well be a piece.
        if (pieces.size() < 3 && (name.isEmpty() || !columns.contains(label))) {
            return;
        }
        rows.add(columns.stream()
                .map(column -> column == label
                                || column == count
                                || (withLength && (column == length || column.heading.equals("Unit")))
                        ? column.cell.apply(sum)
                        : "")
                .toList());
    }

    byte[] bytes() {
        if (form == 0 || form == 1) {
            return Books.excel(
                    form == 0,
                    book -> Books.sheet(
                            book, "List", lines(row -> String.join("|", row)).split("\n")));
        }
        if (form < 4) {
            return Books.ods(lines(Books::odsRow));
        }
        Charset charset = List.of(
                        StandardCharsets.UTF_8,
                        StandardCharsets.UTF_16,
                        Charset.forName(words[0].equals("Díl") ? "windows-1250" : "windows-1252"))
                .get(random.nextInt(3));
        return text().replace("\n", random.nextBoolean() ? "\r\n" : "\n").getBytes(charset);
    }

    String text() {
        if (form < 28) {
            String delimiter = form < 16 ? ";" : form < 20 ? "\t" : ",";
            return lines(row -> String.join(delimiter, row));
        }
        if (form < 33) {
            return lines(row -> row.size() < 2 ? String.join("", row) : "| " + String.join(" | ", row) + " |");
        }
        String cell = random.nextBoolean() ? "%-26s" : "%26s";
        return lines(row -> IntStream.range(0, row.size())
                .mapToObj(k -> String.format(Locale.ROOT, cell, row.get(k)))
                .collect(Collectors.joining()));
    }

    private String lines(Function<List<String>, String> line) {
        return rows.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString().replace('.', comma ? ',' : '.');
    }

    private String sloppy(String name) {
        return List.of(name, name, name.toLowerCase(Locale.ROOT), name.replace(" ", ""))
                .get(random.nextInt(4));
    }
}
