/** KOMBI234, which merges patterns. */
@NullMarked
package org.nanlcp.search.kombi;

import org.jspecify.annotations.NullMarked;
