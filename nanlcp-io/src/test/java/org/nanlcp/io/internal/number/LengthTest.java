package org.nanlcp.io.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            2400; POINT; MM; 2400
            2.4 m; POINT; MM; 2400
            2,4m; COMMA; MM; 2400
            1.234,5; COMMA; MM; 1234.5
            1,234.5 mm; POINT; MM; 1234.5
            1 234,5; COMMA; MM; 1234.5
            2'400; POINT; MM; 2400
            2.4E+03; POINT; MM; 2400
            ２４００; POINT; MM; 2400
            198 см; POINT; MM; 1980
            35 1/8"; POINT; IN; 35.125
            35-1/8 in; POINT; IN; 35.125
            35½″; POINT; IN; 35.5
            3' 7/8"; POINT; IN; 36.875
            3'-6 1/2''; POINT; IN; 42.5
            3 ft 6 in; POINT; IN; 42
            12'; POINT; IN; 144
            3mm; POINT; IN; 0.11811
            """)
    void readsLengthsAsPeopleWriteThem(String text, DecimalMark mark, Unit unit, String expected) {
        assertEquals(expected, Length.read(text, mark).orElseThrow().in(unit).toPlainString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "19B0", "1/0", "351/8", "1.2.3", "12,34,5", "NaN", "1e999", "12 34", "5 kg", "-"})
    void refusesWhatIsNoLength(String text) {
        assertTrue(Length.read(text, DecimalMark.POINT).isEmpty());
    }

    @Test
    void writtenLengthsReadBack() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            BigDecimal length = Decimals.plain(BigDecimal.valueOf(random.nextInt(1, 99_999))
                    .divide(BigDecimal.valueOf(random.nextBoolean() ? 64 : 10)));
            boolean comma = random.nextBoolean();
            String text = new LengthNotation("in", random.nextBoolean(), comma).format(length);
            assertEquals(
                    length,
                    Length.read(text, comma ? DecimalMark.COMMA : DecimalMark.POINT)
                            .orElseThrow()
                            .in(Unit.IN),
                    text);
        }
    }
}
