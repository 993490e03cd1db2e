/** Lengths, counts and prices as people write them. */
@NullMarked
package org.nanlcp.io.internal.number;

import org.jspecify.annotations.NullMarked;
