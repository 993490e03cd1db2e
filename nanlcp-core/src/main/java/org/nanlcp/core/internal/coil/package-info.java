/** Solves a coil job, or a job with a cap on open stacks. Start at {@code YardSearch}. */
@NullMarked
package org.nanlcp.core.internal.coil;

import org.jspecify.annotations.NullMarked;
