/** Turns a list that someone typed into a grid: {@code line} parses each line, and {@code list} judges it in its place. */
@NullMarked
package org.nanlcp.io.internal.typed;

import org.jspecify.annotations.NullMarked;
