/** Workbooks to grids. Its libraries load only when a workbook is read. */
@NullMarked
package org.nanlcp.io.internal.workbook;

import org.jspecify.annotations.NullMarked;
