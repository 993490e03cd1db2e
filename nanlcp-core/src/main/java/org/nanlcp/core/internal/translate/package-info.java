/** From a job in decimals to problems in whole numbers, and back. */
@NullMarked
package org.nanlcp.core.internal.translate;

import org.jspecify.annotations.NullMarked;
