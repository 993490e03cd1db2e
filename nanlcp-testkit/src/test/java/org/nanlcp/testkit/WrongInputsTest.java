package org.nanlcp.testkit;

import static org.nanlcp.testkit.Wrong.assertCaught;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Item;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Options;

class WrongInputsTest {
    private static final Predicate<String> BY_MARK = text -> text.startsWith("CAD ");

    private static final class Reader extends Wrong implements InputFormat {
        private final Predicate<String> claims;
        private final BiConsumer<String, Sink> reads;

        Reader(Predicate<String> claims, BiConsumer<String, Sink> reads) {
            this.claims = claims;
            this.reads = reads;
        }

        @Override
        public boolean recognises(Input file) {
            return claims.test(file.text());
        }

        @Override
        public void read(Input file, Options options, Sink sink) {
            reads.accept(file.text(), sink);
        }
    }

    private static InputFormatContract suite(Predicate<String> claims, BiConsumer<String, InputFormat.Sink> reads) {
        return Suites.input(new Reader(claims, reads), "CAD 2400");
    }

    @Test
    void claimingAnyFileWithANumber() {
        assertCaught("it claims", suite(text -> text.contains("2400"), (text, sink) -> {})::claimsNoFileOfAnotherKind);
    }

    @Test
    void droppingPiecesWithoutAWord() {
        assertCaught("no reason", suite(BY_MARK, (text, sink) -> {})::knowsItsSamplesByTheirContentAndReadsThem);
    }

    @Test
    void namingAFieldThatNoJobHas() {
        assertCaught(
                "no field",
                suite(BY_MARK, (text, sink) -> sink.field("units", "mm"))::knowsItsSamplesByTheirContentAndReadsThem);
    }

    @Test
    void trustingItsInput() {
        assertCaught(
                "it fails on this file",
                suite(BY_MARK, (text, sink) -> sink.item(1, Item.of(Double.parseDouble(text.substring(4)), 1)))
                        ::doesNotFailOnADamagedFile);
    }

    @Test
    void followingTheLocale() {
        assertCaught(
                "the locale",
                suite(BY_MARK, (text, sink) -> sink.warn(String.format("%.1f", 2.5)))::readsTheSameAgainAndInAnyLocale);
    }
}
