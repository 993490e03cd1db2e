/** Step 5: works out what each piece is cut from, and which stock can serve it. */
@NullMarked
package org.nanlcp.io.internal.cutlist.material;

import org.jspecify.annotations.NullMarked;
