/** The built-in formats as plugins, so that a solver finds them as it finds any other. */
@NullMarked
package org.nanlcp.io.internal.format;

import org.jspecify.annotations.NullMarked;
