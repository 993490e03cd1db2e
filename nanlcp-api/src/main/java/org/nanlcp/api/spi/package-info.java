/** Public API for plugin authors: the ServiceLoader interfaces and the integer problem that they work on. */
@NullMarked
package org.nanlcp.api.spi;

import org.jspecify.annotations.NullMarked;
