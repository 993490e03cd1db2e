/** The one table of options, which the reader, the config file, the command, the server and the page share. */
@NullMarked
package org.nanlcp.io.internal.options;

import org.jspecify.annotations.NullMarked;
