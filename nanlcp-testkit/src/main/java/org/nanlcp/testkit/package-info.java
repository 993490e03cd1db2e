/** Public API: JUnit contract suites. Extend the one for your plugin's interface, and supply the plugin. */
@NullMarked
package org.nanlcp.testkit;

import org.jspecify.annotations.NullMarked;
