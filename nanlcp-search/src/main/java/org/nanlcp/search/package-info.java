/** Internal: the built-in improvers. Select them by id. */
@NullMarked
package org.nanlcp.search;

import org.jspecify.annotations.NullMarked;
