/** Public API: the solver's facade, its Guice module and the CUTGEN1 generator. */
@NullMarked
package org.nanlcp.core;

import org.jspecify.annotations.NullMarked;
