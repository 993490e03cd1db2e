package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jetty.util.UrlEncoded;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.options.Given;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.options.Spec;
import org.nanlcp.store.Search;

/**
 * A request's parameters. Like flags, the last of a name counts, and one that is unknown is an error. No route takes a
 * scope that names a file, a plugin or a plugin's option.
 */
final class Query extends Given {
    static final List<Setting> READING =
            with(List.of(Setting.NAME, Setting.JOB), Setting.within(Scope.STOCKS, Scope.FIELD, Scope.HINT));
    static final List<Setting> SOLVING = with(with(READING, Setting.within(Scope.SEARCH)), List.of(Setting.USE_RACK));
    static final List<Setting> STARTING = with(SOLVING, List.of(Setting.TRADEOFF));
    /** What a job in a body may have under {@code settings}. All else that a query says is a field of the job, or about a file. */
    static final List<Setting> IN_BODY =
            with(Setting.within(Scope.SEARCH), List.of(Setting.USE_RACK, Setting.TRADEOFF));

    static final List<Setting> DOWNLOAD = List.of(Setting.POINT);
    static final List<Setting> LABELS = List.of(Setting.POINT, Setting.LABEL_SHEET);

    static final List<Setting> SAVING = List.of(Setting.JOB, Setting.POINT, Setting.NAME);
    static final List<Setting> REPLANNING =
            with(SOLVING.stream().filter(setting -> setting != Setting.JOB).toList(), Setting.within(Scope.PROGRESS));
    static final List<Setting> OPENING = List.of(Setting.VERSION);
    static final List<Setting> SAVED_LABELS = List.of(Setting.VERSION, Setting.LABEL_SHEET, Setting.LABEL_BARS);
    static final List<Setting> SENT_LABELS = List.of(Setting.LABEL_SHEET, Setting.LABEL_BARS);
    static final List<Setting> FINDING = List.of(Setting.FIND, Setting.OFFSET, Setting.LIMIT);
    static final List<Setting> LISTING = with(FINDING, List.of(Setting.SHOW));
    static final List<Setting> SCANNING = List.of(Setting.CODE);
    static final List<Setting> TRYING = List.of(Setting.TRIAL);
    static final List<Setting> FORCING = List.of(Setting.FORCE);
    static final List<Setting> IMPORTING =
            with(List.of(Setting.NAME, Setting.TRIAL, Setting.FORCE), Setting.within(Scope.HINT));

    static final String SETTINGS = "settings";

    private static final int MOST_ERRORS = 10;

    private final List<Setting> allowed;

    Query(Exchange exchange, List<Setting> allowed) {
        this.allowed = allowed;
        String query = Objects.toString(exchange.request.getHttpURI().getQuery(), "");
        List<Map.Entry<String, String>> given = new ArrayList<>();
        try {
            UrlEncoded.decodeTo(query, (name, value) -> given.add(Map.entry(name, value)), StandardCharsets.UTF_8);
        } catch (RuntimeException e) {
            throw new InvalidInputException("the query is not URL-encoded UTF-8; write a per cent sign as %25");
        }
        Set<String> unknown = new LinkedHashSet<>();
        for (Map.Entry<String, String> entry : given) {
            // The flags' spelling is taken too.
            allowed.stream()
                    .filter(known -> known.key.equalsIgnoreCase(entry.getKey().replace("-", "")))
                    .findFirst()
                    .ifPresentOrElse(known -> add(known, entry.getValue()), () -> unknown.add(entry.getKey()));
        }
        if (!unknown.isEmpty()) {
            throw InvalidInputException.of(unknown.stream()
                    .limit(MOST_ERRORS)
                    .map(name -> InvalidInputException.unknown("parameter", name, Setting.keys(allowed)))
                    .flatMap(refusal -> refusal.diagnostics().stream())
                    .toList());
        }
    }

    /**
     * Takes the settings out of a job in a body. A parameter beats them, as a flag beats a file.
     */
    void takeSettings(ObjectNode job) {
        JsonNode given = job.remove(SETTINGS);
        if (given == null || given.isNull()) {
            return;
        }
        if (!given.isObject()) {
            throw new InvalidInputException("the field \"settings\" must be an object, such as {\"timeLimit\": 5}");
        }

        for (Map.Entry<String, JsonNode> field : given.properties()) {
            Setting setting = IN_BODY.stream()
                    .filter(one -> one.key.equals(field.getKey()))
                    .findFirst()
                    .orElseThrow(() -> InvalidInputException.unknown("setting", field.getKey(), Setting.keys(IN_BODY)));
            JsonNode value = field.getValue();
            if (!allowed.contains(setting) && !value.isNull() && !value.equals(BooleanNode.FALSE)) {
                throw new InvalidInputException(
                        "this route does not take the setting \"" + setting.key + "\"; /v1/jobs takes all");
            }
            if (!value.isNull() && !has(setting)) {
                add(setting, setting.given(value.isTextual() ? value.asText() : value.toString()));
            }
        }
    }

    /** Adds the stock, fields and hints to a reader's options. */
    ReadOptions applyTo(ReadOptions options) {
        forEach(Scope.FIELD, options::override);
        forEach(Scope.HINT, options::hint);
        return options.stocks(all(Setting.STOCK));
    }

    /** The part of a list that it asks for. */
    Search search() {
        return new Search(
                text(Setting.FIND).orElse(""),
                last(Setting.OFFSET)
                        .map(offset -> offset.whole(0, Integer.MAX_VALUE))
                        .orElse(0L),
                last(Setting.LIMIT)
                        .map(limit -> limit.whole(0, Integer.MAX_VALUE))
                        .orElse(Long.MAX_VALUE));
    }

    /** A tick with no value is true. */
    private void add(Setting setting, String text) {
        String tick = text.isBlank() ? "true" : text.strip();
        add(setting, setting.given(setting.spec.type == Spec.Type.TICK ? tick : text));
    }

    private static List<Setting> with(List<Setting> some, List<Setting> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
