/** The output formats. */
@NullMarked
package org.nanlcp.io.internal.write;

import org.jspecify.annotations.NullMarked;
