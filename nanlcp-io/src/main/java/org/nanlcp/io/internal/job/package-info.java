/** The last step of reading: a list or a JSON file, with the flags, the stock and a start plan, becomes a job. */
@NullMarked
package org.nanlcp.io.internal.job;

import org.jspecify.annotations.NullMarked;
