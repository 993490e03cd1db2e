package org.nanlcp.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How to solve: the method, the plugins, their options and the limits. Immutable. */
public final class Settings {
    private final Builder fields;

    private Settings(Builder builder) {
        fields = builder.copy();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return fields.copy();
    }

    public String method() {
        return fields.method;
    }

    /** The ids chosen for each kind. For a kind that is absent, the solver picks what fits the job. */
    public Map<String, List<String>> plugins() {
        return fields.plugins;
    }

    /** Option values by plugin id or method name, then by option name. */
    public Map<String, Map<String, String>> options() {
        return fields.options;
    }

    public List<Path> pluginPath() {
        return fields.pluginPath;
    }

    public Duration timeLimit() {
        return fields.timeLimit;
    }

    public long workLimit() {
        return fields.workLimit;
    }

    public long seed() {
        return fields.seed;
    }

    public int threads() {
        return fields.threads;
    }

    public Sequence sequence() {
        return fields.sequence;
    }

    public Effort effort() {
        return fields.effort;
    }

    /** The share of its cost within which a plan is good enough; 0 if only a proof is. */
    public double gap() {
        return fields.gap;
    }

    /** How long a search goes on without progress. The search takes the same course at each, and the limits still hold. */
    public enum Effort {
        /** It ends soon after the plan stops improving. */
        QUICK,
        /** It waits longer, and also for a proof that is under way. */
        NORMAL,
        /** It ends only with a proof, or at a limit. */
        FULL;

        /** Reads {@code quick}, {@code normal} or {@code full}. */
        public static Effort named(String name) {
            return switch (name) {
                case "quick" -> QUICK;
                case "normal" -> NORMAL;
                case "full" -> FULL;
                default -> throw InvalidInputException.unknown("value", name, List.of("quick", "normal", "full"));
            };
        }
    }

    /** What the running order serves. No choice changes the cost. */
    public enum Sequence {
        KNIFE_MOVES,
        OPEN_STACKS,
        /** Patterns run in the order of the earliest {@link Item#due} among their pieces. */
        DUE_DATES;

        /** The name that {@link #named} reads. */
        public String key() {
            return switch (this) {
                case KNIFE_MOVES -> "knives";
                case OPEN_STACKS -> "stacks";
                case DUE_DATES -> "due";
            };
        }

        /** Reads {@code knives}, {@code stacks} or {@code due}. */
        public static Sequence named(String name) {
            return switch (name) {
                case "knives" -> KNIFE_MOVES;
                case "stacks" -> OPEN_STACKS;
                case "due" -> DUE_DATES;
                default -> throw InvalidInputException.unknown("value", name, List.of("knives", "stacks", "due"));
            };
        }
    }

    /** Collects settings. The defaults are the method {@code best}, 10 seconds, seed 1 and all cores. */
    public static final class Builder extends Copyable<Builder> {
        private static final int MAX_THREADS = 256;

        private String method = "best";
        private Map<String, List<String>> plugins = Map.of();
        private Map<String, Map<String, String>> options = Map.of();
        private List<Path> pluginPath = List.of();
        private Duration timeLimit = Duration.ofSeconds(10);
        private long workLimit = Long.MAX_VALUE;
        private long seed = 1;
        private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        private Sequence sequence = Sequence.KNIFE_MOVES;

        private Effort effort = Effort.NORMAL;
        private double gap;

        private Builder() {}

        /** The id of a method: {@code best}, {@code paper}, {@code shp}, {@code kombi}, or a plugin's. */
        public Builder method(String name) {
            method = name;
            return this;
        }

        /** Chooses the plugin of one kind: {@code lp}, {@code nlp}, {@code pricer}, {@code rounder} or {@code mip}. */
        public Builder plugin(String kind, String id) {
            plugins = with(plugins, kind, List.of(id));
            return this;
        }

        /** Chooses the improvers; an empty list runs none. */
        public Builder improvers(List<String> ids) {
            plugins = with(plugins, "improvers", List.copyOf(ids));
            return this;
        }

        /** Sets an option of a plugin or a method. Names and types are checked when the solver is made. */
        public Builder option(String owner, String name, String value) {
            options = with(options, owner, Map.copyOf(with(options.getOrDefault(owner, Map.of()), name, value)));
            return this;
        }

        /** Adds a jar, or a folder of jars or classes, to load plugins from. A plugin is trusted code. */
        public Builder pluginPath(Path jarOrFolder) {
            pluginPath =
                    Stream.concat(pluginPath.stream(), Stream.of(jarOrFolder)).toList();
            return this;
        }

        public Builder timeLimit(Duration value) {
            boolean inRange = !value.isNegative() && !value.isZero() && value.toDays() < 366;
            require(inRange, "timeLimit", value.toSeconds(), "above 0 and at most a year, in seconds");
            timeLimit = value;
            return this;
        }

        /** Limits each thread's work. Unlike time, work repeats exactly; 40 million units take about a second. */
        public Builder workLimit(long units) {
            require(units > 0, "workLimit", units, "above 0");
            workLimit = units;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder threads(int count) {
            require(count > 0 && count <= MAX_THREADS, "threads", count, "from 1 to " + MAX_THREADS);
            threads = count;
            return this;
        }

        public Builder sequence(Sequence value) {
            sequence = value;
            return this;
        }

        public Builder effort(Effort value) {
            effort = value;
            return this;
        }

        /** Ends a search as {@link StopReason#FINISHED} once {@link Plan#gap} is at most this share, such as 0.005. */
        public Builder gap(double share) {
            require(share >= 0 && share < 1, "gap", 100 * share + "%", "at least 0 and below 100%");
            gap = share;
            return this;
        }

        /** The same from a percentage, such as {@code 0.5%}. A bare number could mean either, so only 0 is taken. */
        public Builder gap(String percentage) {
            String plain = percentage.strip().replace(" %", "%");
            boolean wellFormed = plain.matches("0|\\d{0,9}\\.?\\d{1,12}%");
            require(wellFormed, "gap", percentage, "a percentage with its sign, such as 0.5%");
            return gap(Double.parseDouble(plain.replace("%", "") + "e-2"));
        }

        public Settings build() {
            return new Settings(this);
        }

        private static void require(boolean holds, String setting, Object value, String rule) {
            if (!holds) {
                throw InvalidInputException.of(
                        Diagnostic.Code.OUT_OF_RANGE,
                        new Diagnostic.Mention(setting),
                        " is ",
                        new Diagnostic.Figure("value", value.toString()),
                        "; it must be " + rule);
            }
        }

        /** Copies share their values, so none is ever changed in place. */
        private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
            Map<String, V> more = new LinkedHashMap<>(map);
            more.put(key, value);
            return Collections.unmodifiableMap(more);
        }
    }
}
