package org.nanlcp.io.internal.workbook;

import java.util.List;
import org.nanlcp.io.internal.source.Row;

/** One sheet of a workbook, with the rows that are not empty. */
public record Sheet(String name, boolean hidden, List<Row> rows) {}
