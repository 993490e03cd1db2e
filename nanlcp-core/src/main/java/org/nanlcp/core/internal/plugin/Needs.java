package org.nanlcp.core.internal.plugin;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nanlcp.api.spi.Rule;

/**
 * What a method asks of the plugins and of the job.
 *
 * @param defaults for each kind that it uses, the ids to try in order (for improvers, the ids to run)
 * @param refused the rules that it cannot honour
 */
public record Needs(String method, Map<Kind, List<String>> defaults, Set<Rule> refused) {}
