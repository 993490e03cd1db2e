package org.nanlcp.core.internal.run;

import org.nanlcp.api.spi.Options;

/**
 * A method whose course does not depend on the limits, and that hands in its plans as it finds them.
 *
 * <p>Its workers never see the work limit. The {@link Blackboard} ends the run there, and drops what came later. So a
 * shorter run is the start of a longer one, and more work never gives a worse plan or bound.
 */
public interface Anytime {
    /** The work without a better plan that it is given while the cost is not proven, if its patience is less. */
    long leastPatience(Options options);
}
