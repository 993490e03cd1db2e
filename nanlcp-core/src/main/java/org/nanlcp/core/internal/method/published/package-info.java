/** The methods {@code paper}, {@code anlcp}, {@code shp} and {@code kombi}, and first-fit. They use only what any plugin can. */
@NullMarked
package org.nanlcp.core.internal.method.published;

import org.jspecify.annotations.NullMarked;
