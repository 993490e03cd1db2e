package org.nanlcp.io;

import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;

/** Picks the reader that turns an input into a grid. */
final class Tables {
    private Tables() {}

    static boolean isWorkbook(Source source) {
        return source.startsWith('P', 'K', 3, 4) || source.startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }

    static Grid sheet(Source source, @Nullable String name, String flag, @Nullable String otherSheet) {
        if (!source.startsWith('P', 'K')) {
            throw new InvalidInputException(
                    "it is an old or password-protected Excel file; save it as a plain .xlsx or CSV");
        }
        return XlsxSheets.read(source, name, flag, otherSheet);
    }

    static Grid text(String text, @Nullable String format, @Nullable String delimiter) {
        boolean typed = format == null ? delimiter == null && TypedList.recognises(text) : format.equals("list");
        return typed ? TypedList.read(text) : DelimitedText.read(text, delimiter);
    }
}
