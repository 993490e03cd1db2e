/** Step 3: tells pieces from totals, headings and other rows. */
@NullMarked
package org.nanlcp.io.internal.cutlist.rows;

import org.jspecify.annotations.NullMarked;
