/** The proofs for small jobs: by run lengths, and by an integer program over all useful layouts. */
@NullMarked
package org.nanlcp.search.exact;

import org.jspecify.annotations.NullMarked;
