package org.nanlcp.io.internal.source;

import java.io.ByteArrayOutputStream;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.options.Setting;

/**
 * A source as text with plain line ends. This is the one place that decodes input.
 *
 * @param encoding how it was decoded, in words
 */
public record Decoded(String text, String encoding) {
    private static final List<String> CODE_PAGES = List.of("windows-1252", "windows-1250", "windows-1251", "GB18030");
    private static final int DAMAGE_BYTES = 16 << 20;
    private static final int SAMPLE_BYTES = 20_000;

    public static Decoded of(Source source, @Nullable String named) {
        Decoded known = named == null ? source.decoded.get() : null;
        if (known != null) {
            return known;
        }
        Decoded decoded = withPlainLineEnds(source, named);
        if (named == null) {
            source.decoded = new WeakReference<>(decoded);
        }
        return decoded;
    }

    private static Decoded withPlainLineEnds(Source source, @Nullable String named) {
        Decoded raw = decode(source, named);
        String text = raw.text.replace("\uFEFF", "");
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        // Old programs end a file with Ctrl-Z.
        String stripped = text.stripTrailing();
        if (stripped.endsWith("\u001A")) {
            text = stripped.substring(0, stripped.length() - 1);
        }
        if (text.indexOf(0) >= 0 || text.startsWith("%PDF")) {
            throw new InvalidInputException("it is not a text file; give CSV, a workbook, JSON or a typed list");
        }
        return new Decoded(text, raw.encoding);
    }

    private static Decoded decode(Source source, @Nullable String named) {
        String declared = named != null ? named : marked(source);
        if (declared != null) {
            return strictly(source, declared)
                    .orElseThrow(() -> refusal("it is not valid " + declared + "; name its encoding with "));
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

    /** Takes the code page that gives the likeliest words; the detector breaks ties. */
    private static Decoded guess(Source source) {
        refuseDamagedUtf8(source);
        byte[] sample = sample(source.bytes);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String detected = String.valueOf(detector.getDetectedCharset());
        Stream<String> eastAsian = Stream.of("Shift_JIS", "EUC-KR", "Big5").filter(detected::equalsIgnoreCase);
        Map<String, Long> scores = new LinkedHashMap<>();
        for (String page : Stream.concat(CODE_PAGES.stream(), eastAsian).toList()) {
            long score = Plausibility.of(new String(sample, Charset.forName(page)));
            scores.put(page, 2 * score + (page.equalsIgnoreCase(detected) ? 1 : 0));
        }
        String best = scores.keySet().stream()
                .sorted(Comparator.comparing(scores::get).reversed())
                .filter(page -> isValid(source.bytes, Charset.forName(page)))
                .findFirst()
                .orElseThrow(() -> refusal("its encoding is not known; name it with "));
        return new Decoded(new String(source.bytes, Charset.forName(best)), best + " (detected)");
    }

    /** The first lines, and later ones with a byte beyond ASCII. */
    private static byte[] sample(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        boolean telling = true;
        for (int k = 0, start = 0; k < bytes.length && sample.size() < SAMPLE_BYTES; k++) {
            telling |= bytes[k] < 0;
            if (bytes[k] == '\n' || k == bytes.length - 1 || k - start > SAMPLE_BYTES) {
                sample.write(bytes, start, telling ? k + 1 - start : 0);
                start = k + 1;
                telling = k < SAMPLE_BYTES / 10;
            }
        }
        return sample.toByteArray();
    }

    /** Any code page would garble all the characters that are intact. */
    private static void refuseDamagedUtf8(Source source) {
        String text = new String(source.bytes, 0, Math.min(source.bytes.length, DAMAGE_BYTES), StandardCharsets.UTF_8);
        long damaged = text.chars().filter(c -> c == 0xFFFD).count();
        if (damaged == 0 || text.chars().filter(c -> c > 0x7F).count() < 4 * damaged) {
            return;
        }
        long line = 1
                + text.chars()
                        .takeWhile(c -> c != 0xFFFD)
                        .filter(c -> c == '\n')
                        .count();
        throw refusal("line " + line
                + " has a byte that is not UTF-8, as the rest is; retype it, or name the encoding with ");
    }

    private static InvalidInputException refusal(String problem) {
        return InvalidInputException.of(Code.INVALID, problem, Setting.ENCODING.mention());
    }

    private static Optional<Decoded> strictly(Source source, String charset) {
        try {
            // What cannot be decoded becomes U+FFFD, so a text without one needs no slower check.
            String text = new String(source.bytes, Charset.forName(charset));
            return text.indexOf(0xFFFD) < 0 || isValid(source.bytes, Charset.forName(charset))
                    ? Optional.of(new Decoded(text, charset))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw Setting.ENCODING
                    .given(charset)
                    .wrong(Code.UNKNOWN_NAME, "a known encoding, such as UTF-8 or windows-1252");
        }
    }

    /** Checking through a small buffer spares a second copy of the whole text. */
    static boolean isValid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(SAMPLE_BYTES);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, scratch.clear(), true);
        }
        return !result.isError();
    }
}
