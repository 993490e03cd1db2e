/** Runs a method on threads that share what they find, in an order that repeats. */
@NullMarked
package org.nanlcp.core.internal.run;

import org.jspecify.annotations.NullMarked;
