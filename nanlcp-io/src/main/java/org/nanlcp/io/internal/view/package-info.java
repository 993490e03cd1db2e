/** Plans and readings as the facts and tables that people read, whatever the format. */
@NullMarked
package org.nanlcp.io.internal.view;

import org.jspecify.annotations.NullMarked;
