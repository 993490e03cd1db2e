/** Step 2: gives the columns their roles, by weighing what their headings and cells say. Start at {@code RoleChooser}. */
@NullMarked
package org.nanlcp.io.internal.cutlist.roles;

import org.jspecify.annotations.NullMarked;
