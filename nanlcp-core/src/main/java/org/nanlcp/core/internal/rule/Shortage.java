package org.nanlcp.core.internal.rule;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** One of the reasons for which an item may fall short. It only gives the name: {@link OrderQuantities} has the limits. */
final class Shortage extends ShopRule {
    private final Predicate<Job> usedBy;

    Shortage(String name, Predicate<Job> usedBy) {
        super(name, Rule.UNDERRUN);
        this.usedBy = usedBy;
    }

    static boolean allowsUnderrun(Job job) {
        return IntStream.range(0, job.items().size())
                .anyMatch(index -> !job.items().get(index).isOptional()
                        && job.fewest(index) < job.items().get(index).quantity());
    }

    @Override
    public boolean isSet(Job job) {
        return usedBy.test(job);
    }
}
