/** The local search: runs are taken out of a plan and rebuilt, under simulated annealing. */
@NullMarked
package org.nanlcp.search.lns;

import org.jspecify.annotations.NullMarked;
