package org.nanlcp.io.internal.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Value;

/**
 * Where the user gave each part of a job. The library names a fault by its path in the job, such as
 * {@code stocks[0].cost}, which means something only to the author of a job file.
 */
final class Origins {
    private final Map<String, Value> byPath = new HashMap<>();

    void field(Setting field, Value value) {
        List<Setting> set = field == Setting.TRIM ? List.of(Setting.TRIM_START, Setting.TRIM_END) : List.of(field);
        set.forEach(each -> byPath.put(each.key, value));
    }

    /** These stocks replace all before them. None stands for those of the job file. */
    void stocks(List<Value> places) {
        byPath.keySet().removeIf(path -> path.startsWith("stocks["));
        IntStream.range(0, places.size()).forEach(index -> stock(index, places.get(index)));
    }

    void stock(int index, Value place) {
        byPath.put("stocks[" + index + "]", place);
    }

    /** The same problem at the flag, parameter, config key or row that it comes from. */
    Diagnostic locate(Diagnostic problem, IntFunction<Place> items) {
        if (problem.subject().isEmpty()) {
            return problem;
        }
        String path = problem.subject().get().setting();
        if (path.startsWith("items[")) {
            Place place = items.apply(Integer.parseInt(path.replaceAll("\\D", "")));
            return problem.about(place.words()).in(place.file());
        }
        String[] steps = path.split("\\.", -1);
        Value origin = byPath.get(steps[0]);
        if (origin == null) {
            return problem.about(path);
        }
        return (steps.length > 1 ? origin.part(steps[1], "") : origin).blame(problem);
    }
}
