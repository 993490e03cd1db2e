/** The formats of published benchmark instances. They use the plugin API alone, as a third party's must. */
@NullMarked
package org.nanlcp.io.internal.research;

import org.jspecify.annotations.NullMarked;
