package org.nanlcp.io.internal.workbook;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Text;

/**
 * One sheet of a workbook, with the rows that are not empty.
 *
 * @param fault why it could not be read, such as a limit that it passes; it then has no rows
 */
public record Sheet(
        String name,
        boolean hidden,
        List<Row> rows,
        @Nullable String fault) {
    /** The error for a sheet with a fault that is needed. */
    public InvalidInputException refusal() {
        return new InvalidInputException("sheet " + Text.quoted(name) + " cannot be read: " + fault);
    }
}
