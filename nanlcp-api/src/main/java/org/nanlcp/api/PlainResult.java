package org.nanlcp.api;

import java.util.List;
import java.util.Optional;

/** A plan or a curve, with nothing known of the file that its job came from. */
record PlainResult(List<Plan> plans, Optional<Tradeoff> curve) implements JobResult {
    @Override
    public String name() {
        return plans.get(0).job().name();
    }

    @Override
    public Optional<String> error() {
        return Optional.empty();
    }
}
