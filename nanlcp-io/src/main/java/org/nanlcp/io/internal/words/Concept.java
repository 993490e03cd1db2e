package org.nanlcp.io.internal.words;

/** What a word can mean. The vocabulary files use these names, in lower case and with hyphens. */
public enum Concept {
    // The sizes that a heading can name.
    LENGTH,
    WIDTH,
    THICKNESS,
    HEIGHT,
    DIAMETER,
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

    // Other headings.
    WEIGHT,
    PRICE,
    UNIT,
    MATERIAL,
    PROFILE,
    FINISH,
    TYPE,
    DESCRIPTION,
    LABEL,
    POSITION,
    /** Who, when or where: it says nothing about the cutting. */
    NOTE,
    /** Heads a column that says whether a row is to be cut. */
    INCLUDE,
    /** A figure that is no length to cut and no count, such as an angle. */
    FIGURE,

    // Units.
    MM,
    CM,
    M,
    IN,
    FT,
    /** A unit of length that is not converted. */
    OTHER_LENGTH_UNIT,
    WEIGHT_UNIT,
    /** A unit of a paper's or film's gauge. */
    GAUGE_UNIT,
    /** Any other unit, such as degrees. */
    OTHER_UNIT,
    CURRENCY,

    // Words in cells and titles.
    DITTO,
    UNLIMITED,
    NO,
    CANCELLED,
    /** A section's shape, such as "tube". */
    SHAPE,
    /** Letters that make a section with any number, such as "IPE". */
    SHAPE_CODE,
    /** What a thing is made of, or how it is treated. */
    SUBSTANCE,
    COLOUR,
    /** The name of a piece, such as "rail". */
    PART,
    /** What a bill of materials lists, but nobody cuts to length. */
    HARDWARE,
    /** The title of a table of pieces. */
    ORDER,
    SUMMARY,
    CONTINUED,

    // Words in typed lists.
    AND,
    AT,
    TIMES,
    /** The word before a unit, as in "in mm". */
    WITHIN,
    FILLER,
    /** A word that takes back or multiplies what the numbers say, such as "instead" or "pairs". */
    CAVEAT,
    /** A word that does so only before the numbers, such as "not". */
    NEGATION,
    MONTH,
    ADDRESS,
    SIGN_OFF,
    /** A count in words. */
    NUMERAL
}
