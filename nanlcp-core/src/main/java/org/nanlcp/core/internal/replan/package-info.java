/** A saved plan taken up again: checked as it stands, or planned on from the bars that are not cut yet. */
@NullMarked
package org.nanlcp.core.internal.replan;

import org.jspecify.annotations.NullMarked;
