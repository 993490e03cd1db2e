package org.nanlcp.store;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.nanlcp.io.internal.job.MappingFile;
import org.nanlcp.io.internal.source.Source;

/** The mappings that planners have confirmed on the page. */
public final class KeptMappings {
    private final Database database;

    /**
     * One of them.
     *
     * @param list the kind of list that it reads: order, stock or remnants
     * @param text its TOML
     */
    public record Mapping(String name, String list, List<String> headings, String text) {}

    KeptMappings(Database database) {
        this.database = database;
    }

    /** The newest first. The page asks at every start, so this loads nothing while there is no store. */
    public List<Mapping> all() {
        Sql.RowReader<Mapping> reader = row -> new Mapping(
                row.getString("name"),
                row.getString("list"),
                JsonText.texts(row.getString("headings")),
                row.getString("text"));
        return database.exists()
                ? database.read(sql -> sql.all(reader, "SELECT * FROM mapping ORDER BY turn DESC"))
                : List.of();
    }

    /** Keeps one in place of any with its name. */
    public void put(Mapping mapping) {
        // The page sends them with every order, and a broken one would make each unreadable.
        MappingFile.read(Source.of(mapping.name, mapping.text.getBytes(StandardCharsets.UTF_8)));
        database.write(sql -> {
            sql.change(
                    "INSERT OR REPLACE INTO mapping (name, list, headings, text) VALUES (?, ?, ?, ?)",
                    mapping.name,
                    mapping.list,
                    JsonText.of(mapping.headings),
                    mapping.text);
            return mapping;
        });
    }

    public void remove(String name) {
        database.write(sql -> sql.first(row -> name, "DELETE FROM mapping WHERE name = ? RETURNING name", name)
                .orElseThrow(() -> StoreException.unknown("there is no such mapping")));
    }
}
