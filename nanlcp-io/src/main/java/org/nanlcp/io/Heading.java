package org.nanlcp.io;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column's name, recognised: what the column holds, and the unit that its name gives. */
record Heading(Role role, @Nullable Unit unit, boolean exact) {
    private static final Pattern TRAILING_UNIT =
            Pattern.compile("(?:[\\s_,/(\\[]+(?:in |en |em |w |в )?)(" + Unit.anyName() + ")\\.?[)\\]]?$");
    private static final Set<String> TOTALS = words(
            "total totals sum subtotal summe gesamt insgesamt gesamtsumme somme totale totales totaal suma soma somma razem lacznie ogolem итого всего сумма 合计 总计");
    private static final Set<String> NOT_THE_PIECE = words("stock bar roll waste remaining unit per");

    /** Names in English, German, French, Spanish, Portuguese, Italian, Dutch, Polish, Russian and Chinese. */
    enum Role {
        LENGTH(
                "length lengths len l size cutlength piecelength stocklength barlength lange laenge zuschnittlange mass longueur longitud largo medida comprimento lunghezza misura lengte maat dlugosc wymiar длина размер 长度 长 尺寸 長度"),
        WIDTH(
                "width widths w rollwidth breite largeur laize ancho anchura largura larghezza breedte szerokosc ширина 宽度 宽 幅宽 寬度"),
        QUANTITY(
                "quantity quantities qty q count demand pieces pcs amount rolls anzahl menge stuck stueck stk stuckzahl stueckzahl bestand quantite qte nombre nb cantidad cant piezas unidades quantidade qtd qtde quantita qta pezzi aantal hoeveelheid stuks ilosc liczba sztuk szt количество колво кол шт 数量 件数 根数 數量"),
        MAX("max maximum maxquantity maxqty"),
        MATERIAL("material grade profile werkstoff profil materiau matiere materiale materiaal материал 材料 材质"),
        COST(
                "cost price kosten preis cout prix coste costo precio custo preco prezzo prijs koszt cena цена стоимость 价格 单价 成本"),
        LABEL(
                "label id name part order item description piece ref reference mark bezeichnung teil auftrag nom designation libelle repere commande etiqueta descripcion pieza pedido nome descricao peca etichetta descrizione pezzo ordine naam omschrijving onderdeel nazwa opis element название наименование деталь заказ 名称 标签 零件 编号 订单");

        private final String names;

        Role(String names) {
            this.names = " " + names + " ";
        }

        boolean isCalled(String word) {
            return names.contains(" " + word + " ");
        }
    }

    static Optional<Heading> of(String cell) {
        if (cell.length() > Limits.NUMBER_CHARS) {
            return Optional.empty();
        }
        String text = Measure.normalise(cell);
        Matcher suffix = TRAILING_UNIT.matcher(text);
        Unit unit = suffix.find() ? Unit.named(suffix.group(1)).orElse(null) : null;
        List<String> parts = split(unit == null ? text : text.substring(0, suffix.start()));
        String whole = String.join("", parts);
        Optional<Heading> exact = Arrays.stream(Role.values())
                .filter(role -> role.isCalled(whole) && text.chars().noneMatch(Character::isDigit))
                .findFirst()
                .map(role -> new Heading(role, unit, true));
        if (exact.isPresent()
                || parts.size() > 3
                || parts.stream().anyMatch(part -> TOTALS.contains(part) || NOT_THE_PIECE.contains(part))) {
            return exact;
        }
        return Arrays.stream(Role.values())
                .filter(role -> parts.stream().anyMatch(part -> part.length() > 1 && role.isCalled(part)))
                .findFirst()
                .map(role -> new Heading(role, unit, false));
    }

    /** The unit at the end of any column's name. */
    static Optional<Unit> unitOf(String cell) {
        Matcher suffix = TRAILING_UNIT.matcher(" " + Measure.normalise(cell));
        return suffix.find() ? Unit.named(suffix.group(1)) : Optional.empty();
    }

    /** Whether a cell says "total", in any of the languages. */
    static boolean isTotal(String cell) {
        List<String> parts = cell.length() > Limits.NUMBER_CHARS ? List.of() : split(Measure.normalise(cell));
        return parts.size() <= 2 && parts.stream().anyMatch(TOTALS::contains);
    }

    private static List<String> split(String text) {
        String bare = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace("ł", "l")
                .replace("ß", "ss");
        return Arrays.stream(bare.split("[^\\p{L}]+", -1))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }
}
