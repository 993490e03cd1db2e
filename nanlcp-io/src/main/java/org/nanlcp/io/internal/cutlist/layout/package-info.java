/** Step 1: finds the tables in a text or a workbook, and which of them are the list. */
@NullMarked
package org.nanlcp.io.internal.cutlist.layout;

import org.jspecify.annotations.NullMarked;
