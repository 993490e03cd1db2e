package org.nanlcp.io.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.source.ReadLimits;
import org.nanlcp.io.internal.source.Source;

/** Finds the jobs in a JSON text: one, a list of them, or one a line. A malformed line costs only its own job. */
final class JsonBatch {
    private static final Pattern NAME = Pattern.compile("\"name\"\\s*:\\s*\"([^\"\\\\]{1,200})\"");

    private final Source source;
    private final BiFunction<String, Node, Order> reader;
    private final List<Pending<Order>> jobs = new ArrayList<>();

    JsonBatch(Source source, BiFunction<String, Node, Order> reader) {
        this.source = source;
        this.reader = reader;
    }

    List<Pending<Order>> jobs(String text, boolean promisedLines) {
        int lines = 0;
        int wholeLines = 0;
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = endOfLine(text, start);
            int last = end - 1;
            while (last > start && Character.isWhitespace(text.charAt(last))) {
                last--;
            }
            lines++;
            wholeLines += text.charAt(start) == '{' && text.charAt(Math.max(start, last)) == '}' ? 1 : 0;
        }
        boolean listed =
                text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(0) == '[';
        if ((promisedLines || wholeLines > 1) && !listed) {
            ReadLimits.checkRows(lines);
            for (int start = 0, number = 1; start < text.length(); start = endOfLine(text, start) + 1) {
                addLine(text, start, number++);
            }
        } else {
            List<Node> roots = Node.parseJson(text, 1);
            roots.forEach(root -> add(root, () -> root, roots.size() == 1 ? "" : ":" + (jobs.size() + 1)));
        }
        if (jobs.isEmpty()) {
            throw new InvalidInputException("it holds no job");
        }
        return jobs;
    }

    /** The line is parsed again when its job is asked for, so that a long batch is never in memory as trees. */
    private void addLine(String text, int start, int number) {
        Supplier<String> line = () -> text.substring(start, endOfLine(text, start));
        try {
            List<Node> roots = Node.parseJson(line.get(), number);
            for (int k = 0; k < roots.size(); k++) {
                int index = k;
                add(roots.get(k), () -> Node.parseJson(line.get(), number).get(index), ":" + number);
            }
        } catch (InvalidInputException e) {
            Matcher name = NAME.matcher(line.get());
            jobs.add(
                    new Pending<>(name.find() ? name.group(1) : source.stem() + ":" + number, true, source.name, () -> {
                        throw e;
                    }));
        }
    }

    private void add(Node root, Supplier<Node> again, String position) {
        String name = root.get("name")
                .filter(node -> node.json().isValueNode())
                .map(node -> node.json().asText())
                .orElse(source.stem() + position);
        jobs.add(new Pending<>(
                name, !position.isEmpty(), source.name + position, () -> reader.apply(name, again.get())));
    }

    private static int endOfLine(String text, int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }
}
