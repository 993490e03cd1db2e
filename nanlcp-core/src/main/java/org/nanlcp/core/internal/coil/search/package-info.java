/** Plans for a yard: a first one, and better ones by slitting a few coils anew. */
@NullMarked
package org.nanlcp.core.internal.coil.search;

import org.jspecify.annotations.NullMarked;
