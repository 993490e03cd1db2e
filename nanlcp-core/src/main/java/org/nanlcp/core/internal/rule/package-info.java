/** The rules of a job, each stated once: its name, its check and its translation. */
@NullMarked
package org.nanlcp.core.internal.rule;

import org.jspecify.annotations.NullMarked;
