/** Internal: the built-in pricers. Select them by id. */
@NullMarked
package org.nanlcp.knapsack;

import org.jspecify.annotations.NullMarked;
