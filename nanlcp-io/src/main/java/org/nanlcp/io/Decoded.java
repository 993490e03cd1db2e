package org.nanlcp.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import org.nanlcp.api.InvalidInputException;

/**
 * A source as text with plain line ends. This is the one place that decodes input.
 *
 * @param encoding how it was decoded, in words
 */
record Decoded(String text, String encoding) {
    private static final List<String> CODE_PAGES = List.of("windows-1252", "windows-1250", "windows-1251", "GB18030");
    private static final int SAMPLE_CHARS = 20_000;

    /** Signs of a wrong code page: a symbol in a word, scripts mixed in a word, a run of accented letters, a control. */
    private static final Pattern GARBLED = Pattern.compile(
            "\\p{L}[¡-©«-¬®¯±-´¶-¹»-¿÷ˇ˘˛˝]\\p{L}|[£¥³¹ˇ˘˛˝]\\p{L}|\\p{L}[¹³]|\\p{IsLatin}\\p{IsCyrillic}|\\p{IsCyrillic}\\p{IsLatin}"
                    + "|[a-z]\\p{IsHan}|[À-ÖØ-öø-ž]{3}|[¡-ÿ]{4}|[¡-¿]\\p{IsCyrillic}|[а-џ][Ѐ-Я]|[\\x80-\\x9F\\p{Co}]");

    static Decoded of(Source source, @Nullable String named) {
        Decoded raw = decode(source, named);
        String text = raw.text
                .replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replaceFirst("\u001A\\s*$", "");
        if (text.indexOf(0) >= 0) {
            throw new InvalidInputException("it is not a text file; give CSV, XLSX, JSON or a typed list");
        }
        return new Decoded(text, raw.encoding);
    }

    private static Decoded decode(Source source, @Nullable String named) {
        String declared = named != null ? named : marked(source);
        if (declared != null) {
            return strictly(source, declared)
                    .orElseThrow(() -> new InvalidInputException(
                            "it is not valid " + declared + "; name its encoding with --encoding"));
        }
        return strictly(source, "UTF-8").orElseGet(() -> guess(source));
    }

    private static @Nullable String marked(Source source) {
        if (source.startsWith(0xFF, 0xFE, 0, 0)) {
            return "UTF-32LE";
        }
        if (source.startsWith(0xFF, 0xFE)) {
            return "UTF-16LE";
        }
        if (source.startsWith(0xFE, 0xFF)) {
            return "UTF-16BE";
        }
        // Without a mark, UTF-16 shows by the zero byte in each digit and separator.
        int[] zeros = new int[2];
        int sample = Math.min(source.bytes.length, 1000);
        for (int k = 0; k < sample; k++) {
            zeros[k % 2] += source.bytes[k] == 0 ? 1 : 0;
        }
        return zeros[1] > sample / 8 + 4 * zeros[0]
                ? "UTF-16LE"
                : zeros[0] > sample / 8 + 4 * zeros[1] ? "UTF-16BE" : null;
    }

    /** Takes the code page that gives known column names and no garbled words; the detector breaks ties. */
    private static Decoded guess(Source source) {
        refuseDamagedUtf8(source);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(source.bytes, 0, Math.min(source.bytes.length, SAMPLE_CHARS));
        detector.dataEnd();
        String detected = String.valueOf(detector.getDetectedCharset());
        Stream<String> eastAsian = Stream.of("Shift_JIS", "EUC-KR", "Big5").filter(detected::equalsIgnoreCase);
        Decoded best = Stream.concat(CODE_PAGES.stream(), eastAsian)
                .flatMap(page -> strictly(source, page).stream())
                .max(Comparator.comparingLong(candidate ->
                        2 * candidate.plausibility() + (candidate.encoding.equalsIgnoreCase(detected) ? 1 : 0)))
                .orElseThrow(() -> new InvalidInputException("its encoding is not known; name it with --encoding"));
        return new Decoded(best.text, best.encoding + " (detected; --encoding sets another)");
    }

    /** Any code page would garble all the characters that are intact. */
    private static void refuseDamagedUtf8(Source source) {
        String text = new String(source.bytes, StandardCharsets.UTF_8);
        long damaged = text.chars().filter(c -> c == 0xFFFD).count();
        if (text.chars().filter(c -> c > 0x7F).count() < 4 * damaged) {
            return;
        }
        long line = 1
                + text.substring(0, text.indexOf(0xFFFD))
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
        throw new InvalidInputException("line " + line
                + " has a byte that is not UTF-8, as the rest is; retype it, or name the encoding with --encoding");
    }

    private long plausibility() {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
        long headings = Arrays.stream(sample.split("[,;\t|\r\n\"]", -1))
                .limit(200)
                .filter(cell -> Heading.of(cell).isPresent())
                .count();
        return 10 * headings - GARBLED.matcher(sample).results().count();
    }

    private static Optional<Decoded> strictly(Source source, String charset) {
        try {
            return Optional.of(new Decoded(
                    Charset.forName(charset)
                            .newDecoder()
                            .decode(ByteBuffer.wrap(source.bytes))
                            .toString(),
                    charset));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("the encoding \"" + charset + "\" is not known; try UTF-8 or windows-1252");
        }
    }
}
