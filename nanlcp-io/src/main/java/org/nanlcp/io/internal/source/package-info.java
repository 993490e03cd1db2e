/** The first step of reading: bytes to text, text to a grid of typed cells, and the account that all steps keep. */
@NullMarked
package org.nanlcp.io.internal.source;

import org.jspecify.annotations.NullMarked;
