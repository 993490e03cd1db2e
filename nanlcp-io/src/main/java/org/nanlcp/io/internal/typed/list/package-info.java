/** Which lines of a typed list are pieces: {@code Evidence} weighs each line, and {@code Blocks} each run of them. */
@NullMarked
package org.nanlcp.io.internal.typed.list;

import org.jspecify.annotations.NullMarked;
