package org.nanlcp.io.internal.view;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Cuts names to a length, so that different ones stay different. */
public final class ShortNames {
    private static final String GAP = "..";

    /** So much of a name's start always stays. */
    private static final int HEAD = 6;

    private ShortNames() {}

    /** Each name's start. Where that is another's too, it is less of the start, and the words from where the two differ. */
    public static Map<String, String> of(Collection<String> names, int most) {
        Map<String, String> shortened = new HashMap<>();
        names.stream()
                .distinct()
                .collect(Collectors.groupingBy(name -> start(name, most)))
                .forEach((start, alike) -> {
                    List<String> sorted = alike.stream().sorted().toList();
                    for (int index = 0; index < sorted.size(); index++) {
                        String name = sorted.get(index);
                        int before = index == 0 ? 0 : shared(name, sorted.get(index - 1));
                        int after = index + 1 == sorted.size() ? 0 : shared(name, sorted.get(index + 1));
                        shortened.put(
                                name,
                                sorted.size() == 1 || name.equals(start)
                                        ? start
                                        : around(
                                                name,
                                                shared(sorted.get(0), sorted.get(sorted.size() - 1)),
                                                Math.max(before, after),
                                                most));
                    }
                });
        return shortened;
    }

    public static String start(String text, int most) {
        return text.substring(0, text.offsetByCodePoints(0, Math.min(most, text.codePointCount(0, text.length()))));
    }

    /** The start, and as much as fits from the word in which it first differs from any other, up to where it differs from all. */
    private static String around(String name, int first, int last, int most) {
        int room = most - HEAD - GAP.length();
        int end = Math.min(name.length(), last + 1);
        int from = Math.max(end - room, Math.min(name.length() - 1, name.lastIndexOf(' ', first) + 1));
        String tail = start(name.substring(Character.isLowSurrogate(name.charAt(from)) ? from + 1 : from), room);
        return start(name, most - GAP.length() - tail.length()).stripTrailing() + GAP + tail;
    }

    private static int shared(String one, String other) {
        int same = 0;
        while (same < Math.min(one.length(), other.length()) && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        return same;
    }
}
