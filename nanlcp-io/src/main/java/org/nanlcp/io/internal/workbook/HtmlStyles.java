package org.nanlcp.io.internal.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.jsoup.select.Selector;

/** Which elements of a page are hidden or struck through, by their tags and the page's own CSS. */
final class HtmlStyles {
    private static final Pattern BLOCK = Pattern.compile("(?is)<style[^<>]*+>(.*?)(?:</style|\\z)");
    private static final Pattern COMMENT =
            Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|<!--|-->|@(?:import|charset)[^;]*+");
    private static final Pattern FOR_SCREEN =
            Pattern.compile("(?i)@media\\s++(?:[\\w\\s]++,\\s*+)?(?:screen|all)[\\w\\s,]*+");
    private static final Set<String> STRIKING_TAGS = Set.of("s", "strike", "del");

    private final Property display = new Property("display");
    private final Property visibility = new Property("visibility");
    private final Property decoration = new Property("text-decoration(?:-line)?");

    private record Rule(Evaluator selector, long weight, String value) {}

    /** A property, and the rules that set it; the last that matches counts. */
    private static final class Property {
        private final Pattern declaration;
        private final List<Rule> rules = new ArrayList<>();

        Property(String name) {
            declaration = Pattern.compile("(?i)(?<![\\w-])" + name + "\\s*:\\s*([^;]*)");
        }

        Optional<String> in(String declarations) {
            return declaration
                    .matcher(declarations)
                    .results()
                    .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                    .reduce((earlier, later) -> later);
        }

        String of(Element element) {
            Optional<String> own = element.hasAttr("style") ? in(element.attr("style")) : Optional.empty();
            for (int k = rules.size() - 1; k >= 0 && own.isEmpty(); k--) {
                if (element.is(rules.get(k).selector)) {
                    return rules.get(k).value;
                }
            }
            return own.orElse("");
        }
    }

    HtmlStyles(String page) {
        for (Matcher block = BLOCK.matcher(page); block.find(); ) {
            read(COMMENT.matcher(block.group(1)).replaceAll(" "));
        }
        List.of(display, visibility, decoration)
                .forEach(property -> property.rules.sort(Comparator.comparingLong(Rule::weight)));
    }

    /** Whether it takes no room at all, so that the next cell moves into its column. */
    boolean removes(Element element) {
        return element.hasAttr("hidden") || display.of(element).startsWith("none");
    }

    boolean hides(Element element) {
        String seen = visibility.of(element);
        return removes(element) || seen.startsWith("hidden") || seen.startsWith("collapse");
    }

    boolean strikes(Element element) {
        return STRIKING_TAGS.contains(element.normalName())
                || decoration.of(element).contains("line-through");
    }

    /** Takes the rules that hold on any screen, and not those for print or for a narrow window. */
    private void read(String css) {
        List<String> open = new ArrayList<>();
        int start = 0;
        for (int k = 0; k < css.length(); k++) {
            if (css.charAt(k) == '{') {
                String head = css.substring(start, k).replace(';', ' ').strip();
                open.add(FOR_SCREEN.matcher(head).matches() && open.isEmpty() ? "" : head);
                start = k + 1;
            } else if (css.charAt(k) == '}' && !open.isEmpty()) {
                String selectors = open.remove(open.size() - 1);
                if (open.isEmpty() || open.equals(List.of(""))) {
                    add(selectors, css.substring(start, k));
                }
                start = k + 1;
            }
        }
    }

    private void add(String selectors, String declarations) {
        for (Property property : List.of(display, visibility, decoration)) {
            property.in(declarations).ifPresent(value -> {
                for (String selector : selectors.split(",", -1)) {
                    parse(selector)
                            .ifPresent(parsed -> property.rules.add(new Rule(parsed, weight(selector, value), value)));
                }
            });
        }
    }

    /** CSS's specificity: an id outweighs any classes, and a class any tags. */
    private static long weight(String selector, String value) {
        long ids = selector.chars().filter(c -> c == '#').count();
        long classes = selector.chars().filter(c -> ".[:".indexOf(c) >= 0).count();
        return (value.contains("!important") ? 1_000_000 : 0) + 1000 * ids + classes;
    }

    private static Optional<Evaluator> parse(String selector) {
        // jsoup's own additions to CSS run regular expressions; ":empty" would be asked of rows that were emptied.
        if (selector.matches("(?is).*(?::matches|~=|:empty|::).*")) {
            return Optional.empty();
        }
        try {
            return Optional.of(QueryParser.parse(selector));
        } catch (Selector.SelectorParseException | IllegalArgumentException e) {
            // Such as ":hover", which does not hold for a page at rest.
            return Optional.empty();
        }
    }
}
