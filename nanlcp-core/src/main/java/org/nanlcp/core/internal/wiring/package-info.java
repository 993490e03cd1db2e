/** The Guice bindings of the chosen plugins. */
@NullMarked
package org.nanlcp.core.internal.wiring;

import org.jspecify.annotations.NullMarked;
