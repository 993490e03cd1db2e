/** Internal: the pure-Java LP solver. Select it by id. */
@NullMarked
package org.nanlcp.lp.commons;

import org.jspecify.annotations.NullMarked;
