/** What turns patterns into shop work: their running order, and which pieces go to which order. */
@NullMarked
package org.nanlcp.core.internal.sequence;

import org.jspecify.annotations.NullMarked;
