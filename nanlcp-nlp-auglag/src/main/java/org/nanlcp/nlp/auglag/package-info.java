/** Internal: augmented Lagrangian solvers for the smoothed problem. Select them by id. */
@NullMarked
package org.nanlcp.nlp.auglag;

import org.jspecify.annotations.NullMarked;
