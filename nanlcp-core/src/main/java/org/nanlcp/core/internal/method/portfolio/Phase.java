package org.nanlcp.core.internal.method.portfolio;

import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;

/** One line of a {@link Schedule}: which workers take a step, on what condition, and with how much work. */
record Phase(
        Kind kind,
        String name,
        Workers workers,
        Predicate<WorkerState> condition,
        Share share,
        ObjLongConsumer<WorkerState> step) {
    enum Kind {
        ONCE,
        IN_TURNS,
        SEARCH
    }

    /** Who runs a phase. A worker that is alone is also the first and the last. */
    enum Workers {
        ALL,
        FIRST,
        SECOND,
        LAST,
        ALONE;

        boolean include(int index, int count) {
            return switch (this) {
                case ALL -> true;
                case FIRST -> index == 0;
                case SECOND -> index == 1;
                case LAST -> index == count - 1;
                case ALONE -> count == 1;
            };
        }
    }

    /** The work that a phase gets, where so much is one turn. With none, it is passed over. */
    interface Share {
        long of(WorkerState state, long turn);
    }

    /** A phase that takes its step once when the worker comes to it. */
    static Phase once(
            String name, Workers who, Predicate<WorkerState> when, Share share, ObjLongConsumer<WorkerState> step) {
        return new Phase(Kind.ONCE, name, who, when, share, step);
    }

    /** A phase that takes its step for as long as its condition holds, with a turn of the search between two steps. */
    static Phase inTurns(
            String name, Workers who, Predicate<WorkerState> when, Share share, ObjLongConsumer<WorkerState> step) {
        return new Phase(Kind.IN_TURNS, name, who, when, share, step);
    }

    /** Stands for one turn of the schedule's search. */
    static Phase search(Workers who, Predicate<WorkerState> when) {
        return new Phase(Kind.SEARCH, "search", who, when, (state, turn) -> turn, (state, work) -> {});
    }
}
