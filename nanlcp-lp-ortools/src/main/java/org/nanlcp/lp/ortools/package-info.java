/** Internal: LP and MIP solvers on OR-Tools. Select them by id. */
@NullMarked
package org.nanlcp.lp.ortools;

import org.jspecify.annotations.NullMarked;
