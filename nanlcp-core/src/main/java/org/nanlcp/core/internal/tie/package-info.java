/** The choice among plans of equal cost: by offcuts, or by how much filler they hold. */
@NullMarked
package org.nanlcp.core.internal.tie;

import org.jspecify.annotations.NullMarked;
