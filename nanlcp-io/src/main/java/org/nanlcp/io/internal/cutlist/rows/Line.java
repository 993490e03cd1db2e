package org.nanlcp.io.internal.cutlist.rows;

import java.util.List;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Row;

/**
 * A row that gives a piece or a stock.
 *
 * @param length its length's cell; for a ditto mark, the one above
 * @param quantity likewise; empty if there is no such column
 * @param above the rows of text between it and the line before
 */
public record Line(Row row, Cell length, Cell quantity, List<Row> above) {}
