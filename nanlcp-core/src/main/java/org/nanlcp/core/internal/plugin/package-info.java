/** Internal: finds plugins, chooses among them, and checks what they return. */
@NullMarked
package org.nanlcp.core.internal.plugin;

import org.jspecify.annotations.NullMarked;
