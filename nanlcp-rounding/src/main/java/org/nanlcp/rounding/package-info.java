/** Internal: the built-in rounders. Select them by id. */
@NullMarked
package org.nanlcp.rounding;

import org.jspecify.annotations.NullMarked;
