/** The method {@code paper}: NANLCP as published. It uses only what any plugin can. */
@NullMarked
package org.nanlcp.core.internal.method.paper;

import org.jspecify.annotations.NullMarked;
