/** A sparse revised simplex method, built for the many small warm solves of column generation and tree search. */
@NullMarked
package org.nanlcp.lp.simplex;

import org.jspecify.annotations.NullMarked;
