/** A plan as a document: read from its file, booked on a rack, and carried on from where the saw is. */
@NullMarked
package org.nanlcp.io.internal.document;

import org.jspecify.annotations.NullMarked;
