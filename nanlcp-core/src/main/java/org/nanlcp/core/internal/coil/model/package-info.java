/** The model of coils and strips: what is asked, and what a plan is made of. */
@NullMarked
package org.nanlcp.core.internal.coil.model;

import org.jspecify.annotations.NullMarked;
