package org.nanlcp.io.internal.workbook;

import java.io.IOException;
import java.util.List;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.Source;

/** Reads XLSX, XLS and ODS workbooks, told apart by their content. A formula counts by the value saved with it. */
public final class Workbooks {
    private Workbooks() {}

    /**
     * Every sheet in order.
     *
     * @param wanted which sheets to read the rows of, by name and number; null reads all
     */
    public static List<Sheet> read(Source source, @Nullable BiPredicate<String, Integer> wanted) {
        BiPredicate<String, Integer> filter = wanted == null ? (name, number) -> true : wanted;
        try {
            if (!source.startsWith('P', 'K')) {
                return ExcelSheets.readXls(source.bytes, filter);
            }
            Archive archive = Archive.inspect(source.bytes, wanted == null);
            return archive.openDocument
                    ? OdsSheets.read(source.bytes, filter)
                    : ExcelSheets.readXlsx(source.bytes, archive.uncalculated, filter);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            InvalidInputException refusal =
                    new InvalidInputException("it is not a readable workbook: it may be damaged or"
                            + " have a password; save it again as .xlsx, .ods or CSV");
            refusal.initCause(e);
            throw refusal;
        }
    }
}
