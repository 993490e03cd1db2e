/** What the improvers share: the residual problem, the plan under change, and the kernels that fill a residual. */
@NullMarked
package org.nanlcp.search.shared;

import org.jspecify.annotations.NullMarked;
