/** Internal: the methods, as scripts over the plugins. */
@NullMarked
package org.nanlcp.core.internal.method;

import org.jspecify.annotations.NullMarked;
