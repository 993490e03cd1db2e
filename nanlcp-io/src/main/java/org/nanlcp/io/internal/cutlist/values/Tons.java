package org.nanlcp.io.internal.cutlist.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.words.Text;

/** Converts amounts for one file. There are three tons, and a hundredweight is a twentieth of each, so one is assumed where it matters. */
public record Tons(Account account) {
    private static final BigDecimal TWENTIETH = new BigDecimal("0.05");
    private static final Map<String, String> UNITS = Map.of("short", "short ton", "long", "long ton", "metric", "t");
    private static final Map<String, String> TON = Map.of("short", "2000 lb", "long", "2240 lb", "metric", "1000 kg");
    private static final Map<String, String> CWT = Map.of("short", "100 lb", "long", "112 lb", "metric", "50 kg");

    /** An amount's value in another unit of its kind; as it stands if either is not named. */
    public BigDecimal in(Amount amount, @Nullable String target) {
        String own = amount.unit();
        if (own == null || target == null || own.equals(target) || !(isVague(own) || isVague(target))) {
            return amount.in(target);
        }
        String ton = isVague(own) && isVague(target) ? "t" : isVague(own) ? ton(own, target) : ton(target, own);
        Amount plain = isVague(own) ? new Amount(amount.kind(), amount.value().multiply(inTons(own)), ton) : amount;
        return isVague(target)
                ? plain.times(BigDecimal.ONE.divide(inTons(target))).in(ton)
                : plain.in(target);
    }

    /** What an amount costs, at a price for so much. */
    public BigDecimal cost(Amount amount, BigDecimal price, Amount per) {
        return Decimals.plain(Decimals.divide(in(amount.times(price), per.unit()), per.value()));
    }

    private static boolean isVague(String unit) {
        return unit.equals("ton") || unit.equals("cwt");
    }

    private static BigDecimal inTons(String vague) {
        return vague.equals("cwt") ? TWENTIETH : BigDecimal.ONE;
    }

    /** Beside kilograms a ton is likely metric. A hundredweight is in use mostly in America. */
    private String ton(String vague, String beside) {
        String kind = account.hints().get(Setting.TON);
        if (kind == null) {
            kind = vague.equals("ton") && List.of("kg", "t").contains(beside) ? "metric" : "short";
            Map<String, String> sizes = vague.equals("ton") ? TON : CWT;
            Assumption assumed = new Assumption(
                    account.hints(), "a " + Text.quoted(vague) + " is taken as " + sizes.get(kind), Setting.TON, kind);
            for (String other : List.of("short", "long", "metric")) {
                if (!other.equals(kind)) {
                    assumed.or("make it " + sizes.get(other), Setting.TON, other);
                }
            }
            account.assume(assumed);
        }
        return Objects.requireNonNull(UNITS.get(kind));
    }
}
