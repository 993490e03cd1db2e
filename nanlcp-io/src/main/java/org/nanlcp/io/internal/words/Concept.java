package org.nanlcp.io.internal.words;

/** What a word can mean. The vocabulary files use these names, in lower case and with hyphens. */
public enum Concept {
    // The sizes that a heading can name.
    LENGTH,
    WIDTH,
    THICKNESS,
    HEIGHT,
    DIAMETER,
    /** What gives a tube's wall, if it stands right after the diameter. */
    BORE,
    /** A length or a section; the cells tell which. */
    SIZE,
    FRACTION,

    // Counts.
    QUANTITY,
    /** A plural that heads a column of counts, such as "rolls". */
    PIECES,
    /** A word beside a count, such as "off". */
    COUNTED,
    /** A count or a sum of money. */
    AMOUNT,
    /** A count or a position, as "No." is. */
    NUMBER,
    REQUIRED,
    ON_HAND,
    /** Made or delivered already. */
    DONE,
    ASSEMBLY,
    ASSEMBLIES,
    /** A part of the job, such as an assembly or a section of a building. */
    GROUP,
    /** What pieces are packed in, such as "bundle". */
    PACK,
    PACKS,

    // Words that qualify a heading.
    CUT,
    RAW,
    TOTAL,
    EACH,
    PER,
    MAX,
    MIN,
    /** What is cut from, such as "bar". */
    BAR,
    STOCK,
    /** A stock that is left from an earlier job, so that there is only one of it. */
    REMNANT,
    /** The price that a stock is sold or listed at, which is not what it costs. */
    SELLING,
    /** One wound coil, reel or strip, as in "Coil no." and "Max strip weight". */
    COIL,
    /** Says that a weight is with the core and the wrapping. */
    GROSS,
    /** The weight of those alone. */
    TARE,
    /** What stands in for a coil's id where it has no other, such as "batch". */
    LOT,

    // Other headings.
    WEIGHT,
    PRICE,
    UNIT,
    MATERIAL,
    PROFILE,
    /** Heads a column of sizes or grades, or else of the pieces' marks, as "Pipe" does. */
    GOODS,
    /** Its number stands for one product, so one that comes in several lengths may be a profile's. */
    ARTICLE,
    FINISH,
    TYPE,
    DESCRIPTION,
    LABEL,
    POSITION,
    /** Who, when or where: it says nothing about the cutting. */
    NOTE,
    /** Heads the day by which a piece is needed, alone or beside a word such as "date". */
    DUE,
    /** Says that a heading is of a day. */
    DATE,
    /** Heads where stock lies, such as "shelf". */
    STORAGE,
    /** What is added to a length, to be trimmed off later. */
    ALLOWANCE,
    /** Says that a size is the one after planing or machining. */
    FINISHED,
    /** What only panels have, such as a banded edge. */
    SHEET_WORK,
    /** What is sold in sheets, such as plywood. */
    SHEET_MATERIAL,
    /** Sheet metal where it is the material, though "top plate" is a piece of timber. */
    PLATE,
    /** Heads a column that says whether a row is to be cut. */
    INCLUDE,
    /** A figure that is no length to cut and no count, such as an angle. */
    FIGURE,
    /** What is done to a piece, such as a hole. Its size and count are not the piece's. */
    FEATURE,
    /** Labels a row that is worked out from the others and is no total, such as "average". */
    STATISTIC,

    // The terms of an order, and a stock's trims.
    OPTIONAL,
    UNDER,
    OVER,
    TOLERANCE,
    /** What is missing, in the heading of its price. */
    SHORTAGE,
    TRIM,
    START,
    END,

    // Units.
    MM,
    CM,
    M,
    IN,
    FT,
    /** A unit of length that is not converted. */
    OTHER_LENGTH_UNIT,
    WEIGHT_UNIT,
    // The weights that are converted. Each is a unit of weight too.
    KG,
    TONNE,
    POUND,
    SHORT_TON,
    LONG_TON,
    /** A hundredth of the currency. */
    CENT,
    /** Heads the length that is wound on a roll. */
    RUNNING,
    // Headings that name their own unit, unless another stands beside them.
    FOOTAGE,
    METERAGE,
    TONNAGE,
    PERCENT,
    /** A unit of a paper's or film's gauge. */
    GAUGE_UNIT,
    /** Any other unit, such as degrees. */
    OTHER_UNIT,
    CURRENCY,

    // Words in cells and titles.
    DITTO,
    UNLIMITED,
    YES,
    NO,
    CANCELLED,
    /** Of a stock that is kept for another job. */
    RESERVED,
    /** Heads the state that a stock is in. */
    STATUS,
    /** The state of one that may be cut. */
    FREE,
    /** A section's shape, such as "tube". */
    SHAPE,
    /** Letters that make a section with any number, such as "IPE". */
    SHAPE_CODE,
    /** What a thing is made of, or how it is treated. */
    SUBSTANCE,
    COLOUR,
    /** The name of a piece, such as "rail". */
    PART,
    /** Where a piece goes, such as "roof". */
    PLACE,
    /** What a bill of materials lists, but nobody cuts to length. */
    HARDWARE,
    /** Hardware that has a length, and is still bought as it is. */
    FASTENER,
    /** The title of a table of pieces. */
    ORDER,
    /** A title that may stand over stock or over pieces, such as "Bars". */
    STOCK_OR_ORDER,
    SUMMARY,
    CONTINUED,

    // Words in typed lists.
    AND,
    AT,
    TIMES,
    /** The word before a unit, as in "in mm". */
    WITHIN,
    /** The word before the stock's length, as in "from 6 m bars". */
    FROM,
    FILLER,
    /** A word that asks for pieces, such as "need". */
    REQUEST,
    /** A verb that asks before a pronoun, as in "could you". */
    MODAL,
    /** A word that adds to a count, such as "spare". */
    MORE,
    /** A word that sentences have and labels lack, such as "were". */
    PROSE,
    /** A word before numbers that are spoken of and not ordered, such as "the". */
    REFERRING,
    /** Words that may head what there is to cut from, such as "to use". */
    SUPPLY,
    /** Words that may head a plan made by hand. */
    PLAN,
    PAIR,
    DOZEN,
    HALF,
    HOLE,
    EVERY,
    /** A word that points at the lines below, such as "these". */
    FOLLOWING,
    /** A word beside which 2020 is a section of 20 by 20. */
    SERIES,
    /** A word that takes back or multiplies what the numbers say, such as "instead" or "pairs". */
    CAVEAT,
    /** A word that does so only before the numbers, such as "not". */
    NEGATION,
    /** Words that order the same pieces again. */
    AGAIN,
    /** Words before the number of times that a whole list is wanted, such as "make". */
    MAKE,
    MONTH,
    ADDRESS,
    /** What ends a street's name, and means something else elsewhere, such as "St". */
    STREET,
    SIGN_OFF,
    /** A count in words. */
    NUMERAL
}
