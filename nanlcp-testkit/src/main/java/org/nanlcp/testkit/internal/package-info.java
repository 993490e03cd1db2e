/** Small problems, their exact optima, and a bench to run one plugin on. The test kit and the tests build on it. */
@NullMarked
package org.nanlcp.testkit.internal;

import org.jspecify.annotations.NullMarked;
