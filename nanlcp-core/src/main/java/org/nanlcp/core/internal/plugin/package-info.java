/** Finds plugins, chooses among them, and checks every answer that they give. */
@NullMarked
package org.nanlcp.core.internal.plugin;

import org.jspecify.annotations.NullMarked;
