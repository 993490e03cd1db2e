/** The exact check that every plan passes before it leaves the library. */
@NullMarked
package org.nanlcp.core.internal.check;

import org.jspecify.annotations.NullMarked;
