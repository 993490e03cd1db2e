/** Internal: the nanlcp command. Its flags, output and exit codes are the public interface. */
@NullMarked
package org.nanlcp.cli;

import org.jspecify.annotations.NullMarked;
