/** What core and io share beyond the API. It is no part of that, and may change in any release. */
@NullMarked
package org.nanlcp.api.internal;

import org.jspecify.annotations.NullMarked;
