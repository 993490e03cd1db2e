package org.nanlcp.io.internal.write;

import org.nanlcp.io.internal.job.ReadJob;
import org.nanlcp.io.internal.view.ReadingView;
import org.nanlcp.io.internal.view.Table;
import org.nanlcp.io.internal.words.Text;

/** Writes how a job was read: in full for a terminal, or its pieces alone as CSV. */
public final class ReadingWriter {
    private ReadingWriter() {}

    public static String text(ReadJob read, boolean colour) {
        ReadingView view = new ReadingView(read);
        StringBuilder out = new StringBuilder(TextWriter.paint(colour, "1", view.title())).append('\n');
        view.facts()
                .forEach(fact -> out.append("  ").append(Text.printable(fact)).append('\n'));
        for (Table table : view.tables()) {
            out.append('\n')
                    .append(TextWriter.paint(colour, "1", table.title()))
                    .append('\n');
            TextTable.append(table, out);
        }
        return out.toString();
    }

    public static String csv(ReadJob read) {
        return CsvWriter.render(new ReadingView(read).cutList(), false);
    }
}
