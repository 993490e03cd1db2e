package org.nanlcp.io.internal.job;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Decoded;
import org.nanlcp.io.internal.source.Habits;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Mapping;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Source;

/** A mapping as TOML. It is a stored format: every later version must read what this one writes. */
public final class MappingFile {
    private static final List<String> FIELDS = List.of(
            "format",
            "list",
            "sheets",
            "otherSheets",
            "skipRows",
            "keepRows",
            "quietRows",
            "skipTables",
            "answers",
            "tables");

    private MappingFile() {}

    public static Mapping read(Source source) {
        return source.read(() -> {
            Node root = Node.parseToml(Decoded.of(source, null).text());
            root.checkFormat();
            root.only(FIELDS).require("format");
            Habits habits = new Habits();
            root.get("answers").ifPresent(answers -> answers.only(Setting.keys(Mapping.ANSWERS)));
            for (Setting hint : Mapping.ANSWERS) {
                root.get("answers")
                        .flatMap(answers -> answers.get(hint.key))
                        .ifPresent(answer -> habits.settled.put(hint, checked(hint, answer)));
            }
            texts(habits)
                    .forEach((field, values) -> root.get(field).map(Node::texts).ifPresent(values::addAll));
            root.get("skipTables")
                    .ifPresent(tables -> tables.list().forEach(table -> habits.skippedTables.add(table.texts())));
            List<List<Mapping.Column>> tables = root.get("tables").map(Node::list).orElse(List.of()).stream()
                    .map(MappingFile::columns)
                    .toList();
            List<Hints.Subject> lists = List.of(Hints.Subject.values());
            List<String> names = lists.stream().map(Hints.Subject::key).toList();
            Hints.Subject subject =
                    lists.get(names.indexOf(root.require("list").value().oneOf(names)));
            return new Mapping(source.name, subject, tables, habits);
        });
    }

    public static String write(Mapping mapping) {
        StringBuilder toml = new StringBuilder("# How nanlcp reads one kind of file.\nformat = 1\n");
        toml.append("list = ").append(quoted(mapping.subject().key())).append('\n');
        texts(mapping.habits())
                .forEach((field, values) -> toml.append(values.isEmpty() ? "" : field + " = " + list(values) + "\n"));
        if (!mapping.habits().skippedTables.isEmpty()) {
            toml.append(mapping.habits().skippedTables.stream()
                    .map(MappingFile::list)
                    .collect(Collectors.joining(", ", "skipTables = [", "]\n")));
        }
        toml.append(mapping.habits().settled.isEmpty() ? "" : "\n[answers]\n");
        mapping.habits().settled.forEach((hint, value) -> toml.append(hint.key + " = " + quoted(value) + "\n"));
        for (List<Mapping.Column> table : mapping.tables()) {
            boolean headed = table.stream().anyMatch(column -> !column.heading().isEmpty());
            toml.append("\n[[tables]]\ncolumns = [\n");
            for (Mapping.Column column : table) {
                String place = headed ? "heading = " + quoted(column.heading()) : "number = " + column.number();
                toml.append("  { " + place + ", roles = "
                        + list(column.roles().stream().sorted().map(Role::key).toList()) + " },\n");
            }
            toml.append("]\n");
        }
        return toml.toString();
    }

    /** A mapping may be a new file, or replace an earlier one; but no other file, such as a config. */
    public static void checkAsTarget(Path file) throws IOException {
        if (!String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".toml")) {
            throw new InvalidInputException("a mapping is written as a .toml file, which " + file + " is not");
        }
        try {
            if (Files.exists(file) && Files.size(file) > 0) {
                read(Source.of(file));
            }
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    file + " is there already, and is no mapping that this version can read; choose another name");
        }
    }

    private static Map<String, Collection<String>> texts(Habits habits) {
        Map<String, Collection<String>> fields = new LinkedHashMap<>();
        fields.put("sheets", habits.sheets);
        fields.put("otherSheets", habits.otherSheets);
        fields.put("skipRows", habits.skippedRows);
        fields.put("keepRows", habits.keptRows);
        fields.put("quietRows", habits.quietRows);
        return fields;
    }

    private static List<Mapping.Column> columns(Node table) {
        List<Mapping.Column> columns = new ArrayList<>();
        for (Node column : table.only(List.of("columns")).require("columns").list()) {
            column.only(List.of("heading", "number", "roles"));
            Set<Role> roles = EnumSet.noneOf(Role.class);
            column.require("roles")
                    .list()
                    .forEach(role -> roles.add(role.value().as(Role::named)));
            Optional<String> heading = column.get("heading").map(Node::text);
            int number = heading.isPresent()
                    ? columns.size() + 1
                    : column.require("number").value().count();
            columns.add(new Mapping.Column(number, heading.orElse(""), roles));
        }
        if (columns.stream().noneMatch(column -> column.roles().contains(Role.LENGTH))) {
            throw new InvalidInputException(table.place() + " has no column with the role length; give one that role");
        }
        return columns;
    }

    /** So that a wrong answer is blamed on this file, and not on a flag. */
    private static String checked(Setting hint, Node answer) {
        boolean free = hint.spec.choices.isEmpty() || hint == Setting.UNIT || hint == Setting.DECIMAL;
        return hint == Setting.MATERIAL_COLUMN
                ? answer.value().oneOf(List.of(Hints.NONE, Hints.HEADINGS))
                : free ? answer.text() : answer.value().oneOf(hint.spec.choices.keySet());
    }

    private static String list(Collection<String> texts) {
        return texts.stream().map(MappingFile::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    /** A JSON string is a TOML string too, but for the one control character that JSON lets stand. */
    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)).replace("\u007F", "\\u007F") + '"';
    }
}
