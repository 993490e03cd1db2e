/** The default method, {@code best}. */
@NullMarked
package org.nanlcp.core.internal.method.portfolio;

import org.jspecify.annotations.NullMarked;
