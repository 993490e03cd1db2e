/** Lower bounds and proofs for a yard. */
@NullMarked
package org.nanlcp.core.internal.coil.bound;

import org.jspecify.annotations.NullMarked;
