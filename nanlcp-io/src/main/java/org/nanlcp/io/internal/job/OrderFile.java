package org.nanlcp.io.internal.job;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Decoded;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Markup;
import org.nanlcp.io.internal.source.Source;

/** An order's file with its hints. It is decoded once, however many formats look at it. */
final class OrderFile implements InputFormat.Input {
    final Source source;
    final Hints hints;

    private @Nullable Decoded decoded;
    private @Nullable InvalidInputException noText;

    OrderFile(Source source, Hints hints) {
        this.source = source;
        this.hints = hints;
    }

    @Override
    public String name() {
        return source.name;
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(source.bytes);
    }

    @Override
    public String text() {
        return decoded().text();
    }

    /** Whether it is to be read as JSON, if no plugin takes it. */
    boolean isJson() {
        String format = hints.get(Setting.INPUT_FORMAT);
        return format == null
                ? source.hasExtension("json", "jsonl", "ndjson") || source.looksLikeJson()
                : format.equals("json") || format.equals("jsonl");
    }

    Decoded decoded() {
        if (noText != null) {
            throw noText;
        }
        try {
            decoded = decoded == null ? decode() : decoded;
            return decoded;
        } catch (InvalidInputException e) {
            noText = e;
            throw e;
        }
    }

    private Decoded decode() {
        if (Markup.of(source).isPresent()) {
            return new Decoded(Markup.text(source, hints.get(Setting.ENCODING)), "");
        }
        if (source.isWorkbook()) {
            throw new InvalidInputException("it is a workbook or an archive, and no text");
        }
        if (!isJson()) {
            source.checkRows();
        }
        return Decoded.of(source, hints.get(Setting.ENCODING));
    }
}
