/** What the server keeps. Start at {@link org.nanlcp.store.Store}. The file is a promise; these classes are internal. */
@NullMarked
package org.nanlcp.store;

import org.jspecify.annotations.NullMarked;
