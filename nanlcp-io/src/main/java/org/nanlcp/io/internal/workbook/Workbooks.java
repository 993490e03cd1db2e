package org.nanlcp.io.internal.workbook;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.Markup;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.source.Source;

/**
 * Reads XLSX, XLS, ODS, XML Spreadsheet 2003 and HTML tables, told apart by their content. A formula counts by the value
 * saved with it.
 */
public final class Workbooks {
    private Workbooks() {}

    /**
     * Every sheet in order. One that has a {@link Sheet#fault} is an error if it was asked for, or if no other that is
     * shown holds a number.
     *
     * @param encoding the one that the user named, for HTML and XML
     * @param wanted which sheets to read the rows of, by name and number; null reads all
     */
    public static List<Sheet> read(
            Source source, @Nullable String encoding, @Nullable BiPredicate<String, Integer> wanted) {
        List<Sheet> sheets;
        try {
            sheets = sheets(source, encoding, wanted == null ? (name, number) -> true : wanted);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(source, e);
        }
        if (sheets.isEmpty()) {
            throw OtherFiles.withoutSheets();
        }
        Optional<Sheet> unread =
                sheets.stream().filter(sheet -> sheet.fault() != null).findFirst();
        if (unread.isPresent() && (wanted != null || sheets.stream().noneMatch(Workbooks::showsNumber))) {
            throw unread.get().refusal();
        }
        return sheets;
    }

    private static List<Sheet> sheets(Source source, @Nullable String encoding, BiPredicate<String, Integer> wanted)
            throws IOException, XMLStreamException {
        if (source.startsWith('P', 'K', 3, 4)) {
            try (Archive archive = new Archive(source.bytes)) {
                OtherFiles.refuse(archive);
                return archive.has(OdsSheets.CONTENT)
                        ? OdsSheets.read(archive, wanted)
                        : XlsxBook.read(archive, wanted);
            }
        }
        if (source.isEarlyExcel()) {
            throw OtherFiles.oldExcel();
        }
        if (source.startsWith(0xD0, 0xCF)) {
            return XlsSheets.read(source.bytes, wanted);
        }
        return switch (Markup.of(source).orElseThrow()) {
            case HTML -> HtmlSheets.read(Markup.text(source, encoding), wanted);
            case MHTML -> MhtmlSheets.read(source, encoding, wanted);
            case XML_2003 -> Xml2003Sheets.read(Markup.text(source, encoding), wanted);
            case FLAT_ODS -> OdsSheets.readFlat(Markup.text(source, encoding), wanted);
        };
    }

    private static boolean showsNumber(Sheet sheet) {
        return !sheet.hidden() && sheet.rows().stream().anyMatch(Row::hasNumber);
    }

    private static InvalidInputException damaged(Source source, Exception cause) {
        String fault = cause instanceof XMLStreamException broken
                        && broken.getLocation() != null
                        && !source.startsWith('P', 'K')
                ? "its XML is damaged or cut short near line "
                        + broken.getLocation().getLineNumber()
                : "it may be damaged";
        InvalidInputException refusal = new InvalidInputException(
                "it is not a readable workbook: " + fault + "; save it again as .xlsx, .ods or CSV");
        refusal.initCause(cause);
        return refusal;
    }
}
