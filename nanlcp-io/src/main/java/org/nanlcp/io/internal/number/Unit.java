package org.nanlcp.io.internal.number;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Vocabulary;

/** The units of length that can be converted. */
public enum Unit {
    MM("1", Concept.MM),
    CM("10", Concept.CM),
    M("1000", Concept.M),
    IN("25.4", Concept.IN),
    FT("304.8", Concept.FT);

    /** The setting for the unit of bare numbers, for a sentence that proposes any. */
    public static final Mention ANY =
            new Mention("unit", Stream.of(values()).map(Unit::symbol).toList());

    private static final Unit[] ALL = values();

    private final BigDecimal millimetres;
    private final Concept concept;

    Unit(String millimetres, Concept concept) {
        this.millimetres = new BigDecimal(millimetres);
        this.concept = concept;
    }

    /** The unit of a name in any language, or of the marks for inches and feet. */
    public static Optional<Unit> named(String name) {
        return switch (name.strip()) {
            case "mm" -> Optional.of(MM);
            case "\"" -> Optional.of(IN);
            case "'" -> Optional.of(FT);
            default -> among(Vocabulary.of(name.strip()));
        };
    }

    public static Optional<Unit> among(Set<Concept> meanings) {
        for (Unit unit : ALL) {
            if (meanings.contains(unit.concept)) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isImperial() {
        return this == IN || this == FT;
    }

    /** Whether lists are usually written in it, so that it can be assumed of their bare numbers. */
    public boolean isUsual() {
        return this == MM || this == IN;
    }

    public BigDecimal convert(BigDecimal value, Unit target) {
        return target == this ? value : Decimals.divide(value.multiply(millimetres), target.millimetres);
    }
}
