/** Internal: two steps of the command's build. {@code Finish} readies the installation, and {@code Archives} packs it. */
@NullMarked
package org.nanlcp.build;

import org.jspecify.annotations.NullMarked;
