package org.nanlcp.server;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.util.UrlEncoded;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.ReadOptions;

/** A request's parameters, in order. Like flags, the last of a name counts. One that is unknown is an error. */
final class Query {
    private final List<Map.Entry<Parameter, String>> values = new ArrayList<>();

    Query(Exchange exchange, List<Parameter> allowed) {
        String text = Objects.toString(exchange.request.getHttpURI().getQuery(), "");
        List<Map.Entry<String, String>> given = new ArrayList<>();
        try {
            UrlEncoded.decodeTo(text, (name, value) -> given.add(Map.entry(name, value)), StandardCharsets.UTF_8);
        } catch (RuntimeException e) {
            throw new InvalidInputException("the query is not URL-encoded UTF-8; write a per cent sign as %25");
        }
        List<String> names = allowed.stream().map(Parameter::name).toList();
        List<String> problems = new ArrayList<>();
        for (Map.Entry<String, String> entry : given) {
            // Messages name the command's flags, so their spelling is taken too.
            allowed.stream()
                    .filter(known ->
                            known.name().equalsIgnoreCase(entry.getKey().replace("-", "")))
                    .findFirst()
                    .ifPresentOrElse(
                            known -> values.add(Map.entry(known, entry.getValue())),
                            () -> problems.addAll(InvalidInputException.unknown("parameter", entry.getKey(), names)
                                    .problems()));
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(
                    problems.stream().distinct().limit(10).toList());
        }
    }

    Optional<String> text(String name) {
        return all(name).stream().reduce((earlier, later) -> later);
    }

    Optional<BigDecimal> number(String name) {
        return matching(name, "-?\\d{0,18}[.,]?\\d{1,12}", "a number")
                .map(text -> new BigDecimal(text.replace(',', '.')));
    }

    Optional<Long> whole(String name) {
        try {
            return text(name).map(String::strip).map(Long::parseLong);
        } catch (NumberFormatException e) {
            throw wrong(name, "a whole number");
        }
    }

    /** A name with no value is true. */
    boolean isSet(String name) {
        return matching(name, "true|false|", "true or false")
                .filter(text -> !text.equals("false"))
                .isPresent();
    }

    /** Adds the stock, fields and hints to a reader's options. */
    ReadOptions applyTo(ReadOptions options) {
        for (Map.Entry<Parameter, String> entry : values) {
            String name = entry.getKey().name();
            if (entry.getKey().kind() == Parameter.Kind.FIELD) {
                options.override(name, name.equals("partial") ? String.valueOf(isSet(name)) : entry.getValue());
            } else if (entry.getKey().kind() == Parameter.Kind.HINT) {
                options.hint(name, entry.getValue());
            }
        }
        return options.stocks(all("stock"));
    }

    /** Says what a parameter must be. */
    InvalidInputException wrong(String name, String rule) {
        return new InvalidInputException(name + " is \"" + text(name).orElse("") + "\"; it must be " + rule)
                .about(name);
    }

    private Optional<String> matching(String name, String pattern, String rule) {
        Optional<String> text = text(name).map(String::strip);
        if (text.isPresent() && !text.get().matches(pattern)) {
            throw wrong(name, rule);
        }
        return text;
    }

    private List<String> all(String name) {
        return values.stream()
                .filter(entry -> entry.getKey().name().equals(name))
                .map(Map.Entry::getValue)
                .toList();
    }
}
