package org.nanlcp.io.internal.words;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The names of months and weekdays, as the JDK knows them in the vocabulary's languages. */
public final class Calendars {
    private static final int SHORTEST = 3;
    private static final List<String> LANGUAGES = List.of(
            "en", "de", "de-AT", "fr", "es", "pt", "it", "nl", "pl", "cs", "hu", "ro", "sv", "da", "nb", "fi", "tr",
            "ru");
    private static final Map<String, Names> LOADED = new ConcurrentHashMap<>();

    /** One language's names, whole and short. */
    private record Names(Map<String, Integer> months, Set<String> weekdays) {}

    private Calendars() {}

    /** The month from 1 that a folded word names or begins; else 0. A language is loaded only once those before it have failed. */
    public static int month(String word) {
        for (String language : word.length() < SHORTEST ? List.<String>of() : LANGUAGES) {
            List<Integer> months = names(language).months.entrySet().stream()
                    .filter(name -> name.getKey().startsWith(word))
                    .map(Map.Entry::getValue)
                    .distinct()
                    .toList();
            if (months.size() == 1) {
                return months.get(0);
            }
        }
        return 0;
    }

    public static boolean isWeekday(String word) {
        return word.length() > 1
                && LANGUAGES.stream()
                        .anyMatch(
                                language -> names(language).weekdays.stream().anyMatch(name -> name.startsWith(word)));
    }

    private static Names names(String language) {
        return LOADED.computeIfAbsent(language, Calendars::load);
    }

    private static Names load(String language) {
        Locale locale = Locale.forLanguageTag(language);
        Names names = new Names(new HashMap<>(), new HashSet<>());
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
            Stream.of(Month.values())
                    .forEach(month ->
                            names.months.put(Text.fold(month.getDisplayName(style, locale)), month.getValue()));
            Stream.of(DayOfWeek.values())
                    .forEach(day -> names.weekdays.add(Text.fold(day.getDisplayName(style, locale))));
        }
        return names;
    }
}
