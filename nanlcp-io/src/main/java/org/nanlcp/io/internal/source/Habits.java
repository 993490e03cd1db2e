package org.nanlcp.io.internal.source;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nanlcp.io.internal.options.Setting;

/** What a reading found out about its kind of file, beyond the roles of the columns. A mapping keeps it for the next. */
public final class Habits {
    /** The hints that the file's own content settled, such as its decimal mark. */
    public final Map<Setting, String> settled = new EnumMap<>(Setting.class);

    /** Whether the file was read as a cut list, and not in a format of its own. */
    public boolean isOfList;

    public final List<String> sheets = new ArrayList<>();
    /** The sheets that were not read. */
    public final List<String> otherSheets = new ArrayList<>();
    /** The headings of each table that the user left out. */
    public final List<List<String>> skippedTables = new ArrayList<>();
    /** The {@link Row#wording} of each row that the user left out, and of each that was said to be a piece. */
    public final Set<String> skippedRows = new LinkedHashSet<>();

    public final Set<String> keptRows = new LinkedHashSet<>();

    /** That of each row which the reader leaves out by itself, and which needs no warning once that is confirmed. */
    public final Set<String> quietRows = new LinkedHashSet<>();
}
