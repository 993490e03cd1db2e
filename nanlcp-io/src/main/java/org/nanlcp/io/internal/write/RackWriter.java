package org.nanlcp.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.nanlcp.io.internal.view.RackView;
import org.nanlcp.io.internal.view.Table;

/** Writes the rack that a plan leaves. */
public final class RackWriter {
    private RackWriter() {}

    public static void write(RackView rack, boolean workbook, OutputStream out) throws IOException {
        Table table = rack.table();
        if (workbook) {
            XlsxWriter.write(table, out);
        } else {
            out.write(CsvWriter.render(table, rack.notation.hasDecimalComma()).getBytes(StandardCharsets.UTF_8));
        }
    }
}
