package org.nanlcp.server;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A name that a query may hold. There are no others, and none of these names a file, a path or a plugin's option.
 *
 * @param help its line in the API's description
 */
record Parameter(String name, Kind kind, String help) {
    /** Who takes its value. */
    enum Kind {
        /** A field of the job, which beats the file's. */
        FIELD,
        /** A hint to the reader. */
        HINT,
        /** The route itself. */
        OWN
    }

    static final List<Parameter> READING = List.of(
            own("name", "The name of the file in the body. It names the job, and stands in messages."),
            own("job", "Which job of a file that holds several, from 1."),
            own("stock", "LENGTH[:COST[:QUANTITY]]; repeatable. It replaces the file's stock."),
            field("setupCost", "The cost of each pattern."),
            field("kerf", "Lost between two pieces."),
            field("trim", "Lost at each end."),
            field("trimStart", "Lost at the first end."),
            field("trimEnd", "Lost at the last end."),
            field("overrun", "Extra pieces allowed for each item: N, N% or any."),
            field("underrun", "How far each item may fall short: N or N%."),
            field("maxPieces", "The most pieces in a pattern."),
            field("maxDistinct", "The most different lengths in a pattern."),
            field("maxWaste", "The most waste in a pattern."),
            field("maxScrap", "A leftover is at most this, or else an offcut to keep."),
            field("minRun", "The fewest rolls that a pattern runs."),
            field("runMultiple", "Each pattern runs a multiple of this."),
            field("maxPatterns", "The most patterns in the plan."),
            field("minOffcut", "Leftovers this long are offcuts to keep."),
            field("partial", "true cuts what the stock allows, and says what is missing."),
            field("prefer", "What decides among plans of least cost: patterns or offcuts."),
            hint("stockWeight", "For an order by weight: that of the longest stock."),
            hint("stockRunLength", "For an order in running metres or feet: the length on one stock roll."),
            hint("unit", "The unit of numbers that name none: mm, cm, m, in or ft."),
            hint("sheet", "The workbook's sheets with the order, or all."),
            hint("stockSheet", "The workbook's sheet with the stock."),
            hint("lengthColumn", "The column with the size to cut, by name or number."),
            hint("quantityColumn", "The column with the quantity, or none."),
            hint("weightColumn", "The column with the weight that is ordered."),
            hint("runLengthColumn", "The column with the running length that is ordered."),
            hint("materialColumn", "The columns that say what a piece is cut from, or none."),
            hint("labelColumn", "The columns that name a piece, or none."),
            hint("skipColumns", "Columns to read as if they were empty."),
            hint("blankMaterial", "What a blank material means: above or none."),
            hint("skipRows", "Rows to leave out, such as 4,7-9."),
            hint("keepRows", "Rows that are pieces, whatever they look like."),
            hint("hiddenRows", "keep or skip the rows that are hidden, filtered out or struck through."),
            hint("typed", "Which of two bare numbers is the length: length-first, quantity-first or larger."),
            hint("decimal", "The decimal mark: point or comma."),
            hint("delimiter", "The separator: comma, semicolon, tab, space or a character."),
            hint("encoding", "The encoding, such as windows-1252."),
            hint("inputFormat", "csv, list, json, jsonl or bpp, if it is not detected."));

    static final List<Parameter> SOLVING = with(
            READING,
            own("timeLimit", "Seconds of search. Time in the queue does not count."),
            own("effort", "How long to go on without progress: quick, normal or full."),
            own("gap", "End once the plan is proven this close to the best, such as 0.5%."),
            own("workLimit", "Work for each thread, which repeats exactly; 40000000 take about a second."),
            own("seed", "The random seed."),
            own("threads", "Threads for this job."),
            own("sequence", "What the running order keeps low: knives or stacks."),
            own("method", "The id of a method that the server has."));

    static final List<Parameter> STARTING =
            with(SOLVING, own("tradeoff", "true finds the curve of material against patterns, in place of one plan."));

    static final List<Parameter> DOWNLOAD =
            List.of(own("point", "Of a curve, the plan at this index of its points, from 0."));

    static final List<Parameter> LABELS =
            with(DOWNLOAD, own("labelSheet", "a4-21, a4-14, a4-24, letter-30 or letter-10."));

    private static List<Parameter> with(List<Parameter> some, Parameter... more) {
        return Stream.concat(some.stream(), Arrays.stream(more)).toList();
    }

    private static Parameter own(String name, String help) {
        return new Parameter(name, Kind.OWN, help);
    }

    private static Parameter field(String name, String help) {
        return new Parameter(name, Kind.FIELD, help);
    }

    private static Parameter hint(String name, String help) {
        return new Parameter(name, Kind.HINT, help);
    }
}
