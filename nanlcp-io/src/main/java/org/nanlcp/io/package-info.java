/** Public API: reads orders, plans and configuration, and writes plans for people and programs. */
@NullMarked
package org.nanlcp.io;

import org.jspecify.annotations.NullMarked;
