/** What a plan file knows beyond its job and patterns: who it is, and what became of its earlier bars. Plain values. */
@NullMarked
package org.nanlcp.io.internal.history;

import org.jspecify.annotations.NullMarked;
