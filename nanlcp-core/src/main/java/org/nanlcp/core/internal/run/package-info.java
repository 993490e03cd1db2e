/** Internal: runs a method on several threads that share one best plan, repeatably. */
@NullMarked
package org.nanlcp.core.internal.run;

import org.jspecify.annotations.NullMarked;
