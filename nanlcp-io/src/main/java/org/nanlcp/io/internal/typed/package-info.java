/** The grammar of lists that people type, which turns lines into a grid. */
@NullMarked
package org.nanlcp.io.internal.typed;

import org.jspecify.annotations.NullMarked;
