package org.nanlcp.io.internal.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.io.internal.cutlist.CutList;
import org.nanlcp.io.internal.cutlist.Document;
import org.nanlcp.io.internal.cutlist.Entry;
import org.nanlcp.io.internal.cutlist.Terms;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Decoded;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Source;

/** Tells by an input's content whether it is JSON, a research instance or a cut list, and reads its jobs. */
public final class JobLoader {
    private final Source source;
    private final Request request;
    private final Hints hints;
    private final StockSupply supply;
    private final @Nullable SavedPlans startPlans;

    private JobLoader(Source source, Request request) {
        this.source = source;
        this.request = request;
        hints = new Hints(request.hints, Hints.Subject.ORDER);
        supply = new StockSupply(source, request);
        startPlans = request.start == null ? null : SavedPlans.of(request.start.get());
    }

    /** The jobs in order; at least one. */
    public static List<LoadedJob> load(Source source, Request request) {
        return load(source, request, request.remnants == null ? null : request.remnants.get());
    }

    /** The same with this rack, which is held as it is now. */
    static List<LoadedJob> load(Source source, Request given, @Nullable Source rack) {
        Request request = new Request();
        request.addAll(given);
        request.remnants = rack == null ? null : () -> rack;
        JobLoader loader = new JobLoader(source, request);
        List<PendingJob> jobs =
                source.read(() -> source.isWorkbook() ? loader.one(loader.fromList(null)) : loader.fromText());
        return IntStream.range(0, jobs.size())
                .mapToObj(index -> new LoadedJob(jobs.get(index), index, source, request))
                .toList();
    }

    private List<PendingJob> fromText() {
        String format = hints.get(Setting.INPUT_FORMAT);
        boolean json = format == null
                ? source.hasExtension("json", "jsonl", "ndjson") || source.looksLikeJson()
                : format.startsWith("json");
        if (!json) {
            source.checkRows();
        }
        Decoded decoded = Decoded.of(source, hints.get(Setting.ENCODING));
        if (decoded.text().isBlank()) {
            throw InvalidInputException.of(
                    Code.EMPTY, "the order is empty; write one length and its quantity in each row");
        }
        if (json) {
            boolean oneALine = "jsonl".equals(format) || source.hasExtension("jsonl", "ndjson");
            return new JsonBatch(source, this::fromJson).jobs(decoded.text(), oneALine);
        }
        boolean promised = "bpp".equals(format) || (format == null && source.hasExtension("vbp", "bpp"));
        Optional<ResearchFormat> research = promised || (format == null && !source.hasExtension("csv"))
                ? ResearchFormat.read(decoded.text())
                : Optional.empty();
        if (research.isEmpty() && promised) {
            throw new InvalidInputException(
                    "it is not a BPPLIB or one-dimensional VPSolver file; check the dimension, and that the count matches the lines");
        }
        return one(research.map(this::fromResearch).orElseGet(() -> fromList(decoded)));
    }

    private List<PendingJob> one(ReadJob job) {
        return List.of(new PendingJob(source.stem(), false, () -> job));
    }

    private ReadJob fromJson(String name, Node root) {
        Assembly assembly = plain(name, root.get("unit").map(Node::text).orElse(hints.get(Setting.UNIT)));
        JsonJob.apply(root, assembly);
        return assembly.finish(startPlans);
    }

    private ReadJob fromResearch(ResearchFormat instance) {
        Assembly assembly = plain(source.stem(), hints.get(Setting.UNIT));
        assembly.ownStocks(List.of(instance.stock()));
        assembly.items = instance.items();
        assembly.notes.add(source.name + ": " + instance.kind() + " format");
        return assembly.finish(startPlans);
    }

    private Assembly plain(String name, @Nullable String unit) {
        return new Assembly(name, unit, new LengthNotation(unit, false, false), request, supply);
    }

    private ReadJob fromList(@Nullable Decoded decoded) {
        Account account = new Account(source.name, hints);
        if (decoded != null) {
            account.fact(decoded.encoding());
        }
        Document document = Document.of(source, decoded == null ? null : decoded.text(), supply.longest(), account);
        StockSupply stock = supply.orFrom(document, source.name);
        CutList list = document.list(
                stock.longest(),
                !request.isPartial() && stock.rack().filter(Rack::hasRemnants).isEmpty());
        String unit = list.notation.unit() == null ? null : list.notation.unit().symbol();
        Assembly assembly = new Assembly(source.stem(), unit, list.notation, request, stock);
        assembly.items = list.entries.stream()
                .map(entry -> item(entry, assembly.amounts))
                .toList();
        assembly.entries = list.entries;
        assembly.accounts.add(account);
        return assembly.finish(startPlans);
    }

    private static Item item(Entry entry, Amounts amounts) {
        Terms terms = entry.terms();
        Item item = terms.amount() != null
                ? amounts.item(entry.length(), terms.amount())
                : Item.of(entry.length(), entry.quantity() == null ? 0 : entry.quantity());
        Map<String, String> details = terms.details().get();
        item = item.withId(entry.label())
                .withMaterial(entry.material() == null ? null : entry.material().name());
        return terms.limits().apply(details.isEmpty() ? item : item.withDetails(details));
    }
}
