/** Takes a job or a trade-off curve from start to end. */
@NullMarked
package org.nanlcp.core.internal.solve;

import org.jspecify.annotations.NullMarked;
