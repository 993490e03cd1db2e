/** Internal: proofs by branch, cut and price over every run that a better plan could use. */
@NullMarked
package org.nanlcp.core.internal.proof;

import org.jspecify.annotations.NullMarked;
