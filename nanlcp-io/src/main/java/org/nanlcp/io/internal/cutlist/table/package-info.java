/** What the other steps judge by: a table, the profile of each column, and what a heading or a row of text says. */
@NullMarked
package org.nanlcp.io.internal.cutlist.table;

import org.jspecify.annotations.NullMarked;
