/** Internal: lower bounds, and the column generation behind them. */
@NullMarked
package org.nanlcp.core.internal.bound;

import org.jspecify.annotations.NullMarked;
