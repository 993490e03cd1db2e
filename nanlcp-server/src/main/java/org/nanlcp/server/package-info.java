/** The planner's page and the HTTP API. The routes are a promise; these classes are internal. */
@NullMarked
package org.nanlcp.server;

import org.jspecify.annotations.NullMarked;
