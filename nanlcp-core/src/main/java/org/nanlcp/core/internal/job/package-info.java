/** Internal: turns a job into integer problems, and their solutions back into a checked plan. */
@NullMarked
package org.nanlcp.core.internal.job;

import org.jspecify.annotations.NullMarked;
