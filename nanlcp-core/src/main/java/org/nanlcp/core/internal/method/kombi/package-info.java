/** The method {@code kombi}. It uses only what any plugin can. */
@NullMarked
package org.nanlcp.core.internal.method.kombi;

import org.jspecify.annotations.NullMarked;
