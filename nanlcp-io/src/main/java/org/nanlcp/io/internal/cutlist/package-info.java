/** The second step of reading: a role for every table, column and row of a grid, and from them items or stocks. */
@NullMarked
package org.nanlcp.io.internal.cutlist;

import org.jspecify.annotations.NullMarked;
