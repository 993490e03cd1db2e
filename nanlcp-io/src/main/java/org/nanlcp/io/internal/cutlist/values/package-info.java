/** Step 4: reads the numbers in the cells, with their decimal mark and units. */
@NullMarked
package org.nanlcp.io.internal.cutlist.values;

import org.jspecify.annotations.NullMarked;
