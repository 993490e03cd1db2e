package org.nanlcp.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Planner;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.document.Booking;
import org.nanlcp.io.internal.document.Continuation;
import org.nanlcp.io.internal.document.StoredPlan;
import org.nanlcp.io.internal.history.CutBars;
import org.nanlcp.io.internal.history.History;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.job.CostColumn;
import org.nanlcp.io.internal.job.Inventory;
import org.nanlcp.io.internal.job.Mappings;
import org.nanlcp.io.internal.job.ReadJob;
import org.nanlcp.io.internal.job.Request;
import org.nanlcp.io.internal.job.StockFile;
import org.nanlcp.io.internal.job.StockRow;
import org.nanlcp.io.internal.job.Stores;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Source;
import org.nanlcp.io.internal.view.Outcome;

/**
 * A saved plan, as {@link Format#PLAN} writes it: to print and book with no solve, and to plan on from. Immutable. Its
 * methods throw {@link InvalidInputException} for a file or a request that cannot be used, and
 * {@link org.nanlcp.api.BrokenPlanException} for a plan that breaks a rule.
 */
public final class PlanFile {
    private final StoredPlan stored;

    /** The order of a plan in plain JSON. */
    private final @Nullable ReadJob order;

    private PlanFile(StoredPlan stored, @Nullable ReadJob order) {
        this.stored = stored;
        this.order = order;
    }

    public static PlanFile read(Path file) {
        return new PlanFile(StoredPlan.read(Source.of(file)), null);
    }

    /** The same from a stream, which stays open. The name stands in messages. */
    public static PlanFile read(String name, InputStream in) throws IOException {
        return new PlanFile(StoredPlan.read(Source.of(name, in)), null);
    }

    /** A plan in plain JSON, with the order that it was made for. Nothing shows that this is the same job, so it has no bound. */
    public static PlanFile of(Reading order, Path plan) {
        order.job();
        return new PlanFile(StoredPlan.of(order.content(), Source.of(plan)), order.content());
    }

    /** What its running order was chosen for. A re-plan's solver should have the same, unless the user says otherwise. */
    public Settings.Sequence sequence() {
        return stored.sequence();
    }

    /**
     * Whether it is a plan in plain JSON that is booked on its order's rack. It cannot be {@link #open opened} with that
     * rack, from which its remnants are gone.
     */
    public boolean isBookedOnItsRack() {
        StockFile rack = order == null ? null : order.stores().rack();
        return order != null
                && rack != null
                && Booking.entry(rack.inventory(order.stores().use()).ledger(), stored.filing.id())
                        .isPresent();
    }

    /** Whether a file shows that it is a rack: it is empty, or was booked on as one, or has a remnant that this plan knows. */
    public boolean isRack(Path file) {
        try {
            Inventory rack = StockFile.read(Source.of(file), new Hints(List.of(), Hints.Subject.RACK), Mappings.NONE)
                    .inventory(StockFile.Use.of(stored.job, stored.notation, Stream.empty()));
            Map<BigDecimal, List<Stock>> known = Stream.concat(
                            stored.job.stocks().stream(),
                            stored.filing.history().cut().stream().map(CutBars::stock))
                    .filter(Stock::isRemnant)
                    .collect(Collectors.groupingBy(stock -> stock.length().stripTrailingZeros()));
            Predicate<Stock> isKnown = row -> known.getOrDefault(row.length().stripTrailingZeros(), List.of()).stream()
                    .anyMatch(stock -> StockName.areAlike(stock, row));
            return !rack.ledger().ofList()
                    && (rack.rows().isEmpty()
                            || !rack.ledger().entries().isEmpty()
                            || rack.rows().stream().map(StockRow::stock).anyMatch(isKnown));
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /**
     * The plan, checked and costed anew.
     *
     * @param options its fields beat the job's; its rack and stock list are those that the plan can then be booked on
     */
    public Answer open(Planner planner, ReadOptions options) {
        if (order != null) {
            List<String> gone = order.stores().rack() == null ? List.of() : stored.goneRemnants();
            if (!gone.isEmpty()) {
                throw new InvalidInputException("the rack lacks a remnant that the plan takes: "
                        + String.join(", ", gone) + "; give the rack that the plan was made with");
            }
            return answer(planner.review(stored.draft(stored.job)), order.warnings(), order.stores());
        }
        Request request = options.request;
        if (!request.stocks.isEmpty() || request.start != null || !request.moreOrders.isEmpty()) {
            throw new InvalidInputException("a saved plan has its own orders and stock; a re-plan takes others");
        }
        Job job = request.overriding(stored.job, stored.notation);
        job = job.costBy().equals(stored.job.costBy()) ? job : CostColumn.resolved(job, stored.filing.headings());
        History history = stored.filing.history();
        Stream<@Nullable String> materials = Stream.concat(history.cut().stream(), history.dropped().stream())
                .map(CutBars::material);
        Stores stores = Stores.of(request, StockFile.Use.of(job, stored.notation, materials));
        return answer(planner.review(stored.draft(job)), stores.warnings(), stores);
    }

    /**
     * A plan for what is left. A material in which nothing has changed keeps its bars. The others get the least cost, and
     * then keep as many bars as they can. A bar that stays keeps its number and its labels.
     *
     * @param options its orders are added and its fields beat the job's; its stock and its rack replace the plan's, less
     *     what the done bars took and is not booked on them yet
     */
    public Answer replan(Planner planner, Changes changes, ReadOptions options, Monitor monitor) {
        return replanning(planner, changes, options).apply(monitor);
    }

    /** The same in two steps: this reads the orders and checks the changes, and what it returns does the search. */
    public Function<Monitor, Answer> replanning(Planner planner, Changes changes, ReadOptions options) {
        Continuation next =
                new Continuation(stored, planner.review(stored.draft(stored.job)), changes.news(), options.request);
        return monitor -> new Answer(next.run(planner, monitor), null, next.stores());
    }

    private Answer answer(Plan plan, List<Diagnostic> warnings, Stores stores) {
        return new Answer(
                new Outcome(
                        stored.name(),
                        List.of(plan),
                        null,
                        null,
                        stored.notation,
                        stored.notes,
                        warnings,
                        stored.filing,
                        false),
                null,
                stores);
    }
}
