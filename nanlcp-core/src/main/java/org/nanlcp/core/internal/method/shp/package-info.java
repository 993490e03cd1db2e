/** The method {@code shp}, and first-fit. It uses only what any plugin can. */
@NullMarked
package org.nanlcp.core.internal.method.shp;

import org.jspecify.annotations.NullMarked;
