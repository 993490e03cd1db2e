/** Public API: jobs, plans and settings, in the user's own units and exact decimals. */
@NullMarked
package org.nanlcp.api;

import org.jspecify.annotations.NullMarked;
