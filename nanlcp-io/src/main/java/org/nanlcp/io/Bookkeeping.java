package org.nanlcp.io;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.document.Booking;
import org.nanlcp.io.internal.history.Winding;
import org.nanlcp.io.internal.job.Inventory;
import org.nanlcp.io.internal.job.Mappings;
import org.nanlcp.io.internal.job.StockFile;
import org.nanlcp.io.internal.job.StockRow;
import org.nanlcp.io.internal.job.Stores;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.RackLedger;
import org.nanlcp.io.internal.source.Source;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.view.RackView;
import org.nanlcp.io.internal.view.Table;
import org.nanlcp.io.internal.write.CsvWriter;
import org.nanlcp.io.internal.write.XlsxWriter;

/** One plan, and the rack or the stock list that it was read with. */
final class Bookkeeping {
    private final Kind kind;
    private final Outcome outcome;
    private final Stores stores;
    private final @Nullable StockFile file;
    private final Booking.Target target;

    /** What is booked on. */
    enum Kind {
        RACK,
        /** A stock list beside a rack. */
        LIST,
        /** A stock list that takes the offcuts too, unless the plan was made with a rack. */
        ONLY_LIST
    }

    Bookkeeping(Answer answer, Kind kind) {
        this.kind = kind;
        outcome = answer.onePlan();
        Plan plan = outcome.plans().get(0);
        stores = answer.stores == null ? Stores.none(plan.job(), outcome.notation()) : answer.stores;
        target = Booking.Target.of(plan, outcome.filing(), outcome.notation().unit());
        Supplier<StockFile> list = stores.list();
        if (kind != Kind.RACK && list == null) {
            throw InvalidInputException.of(
                    Code.INVALID, "there is no stock list to book on; name it with ", Setting.STOCK_FILE.mention());
        }
        file = kind == Kind.RACK || list == null ? stores.rack() : list.get();
        if (kind != Kind.RACK
                && asRead().rows().stream()
                        .allMatch(row -> row.stock().quantity().isEmpty())) {
            throw new InvalidInputException(nameOr("")
                    + ": it is an input with no counts, so there is nothing to book on it; a rack takes the offcuts");
        }
    }

    boolean isOf(Path path) {
        return file != null && file.source.isFrom(path);
    }

    String nameOr(String other) {
        return file == null ? other : file.source.name;
    }

    byte[] bytes() {
        return Objects.requireNonNull(file).source.bytes;
    }

    Inventory asRead() {
        if (file == null) {
            // The job's own remnants are as the bars that are done have left them.
            return withOwnRemnants(new Inventory(
                    true,
                    List.of(),
                    new RackLedger(
                            false,
                            outcome.filing().history().cut().isEmpty()
                                    ? List.of()
                                    : List.of(Booking.entryFor(
                                            target.plan(),
                                            outcome.filing().history().cut())))));
        }
        return withOwnRemnants(file.inventory(stores.use()));
    }

    Optional<Inventory> again(byte[] newer) {
        return Objects.requireNonNull(file).again(newer, stores.use()).map(this::withOwnRemnants);
    }

    boolean isBookedOn(Inventory now) {
        return Booking.entry(now.ledger(), target.plan()).isPresent();
    }

    boolean isOutdatedOn(Inventory now) {
        return Booking.hasLaterVersion(now.ledger(), target.plan());
    }

    /** Empty if it is booked already. */
    Optional<Inventory> book(Inventory before) {
        return Booking.book(before, target, takesOffcuts());
    }

    /** What the user may not expect of a booking that is made. */
    List<String> remarks(String written, boolean inPlace) {
        List<String> remarks = new ArrayList<>();
        if (kind != Kind.RACK && takesOffcuts() && target.wanted().stream().anyMatch(bars -> bars.offcut() != null)) {
            remarks.add(
                    "the plan has no rack, so its offcuts are on " + written + "; do not book it on a rack as well");
        }
        if (inPlace && file != null && !file.otherSheets().isEmpty()) {
            remarks.add(written + " no longer has its other sheets (" + String.join(", ", file.otherSheets())
                    + "); they are in the old file, which ends in .bak");
        }
        return remarks;
    }

    private boolean takesOffcuts() {
        return kind == Kind.RACK || (kind == Kind.ONLY_LIST && !outcome.filing().withRack());
    }

    void write(Inventory inventory, boolean workbook, OutputStream out) throws IOException {
        Table table = new RackView(inventory, outcome.notation()).table();
        if (workbook) {
            XlsxWriter.write(table, out);
        } else {
            out.write(CsvWriter.render(table, outcome.notation().hasDecimalComma())
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Refuses a file that would not read back with every row and its ledger. */
    void requireReadable(Inventory written, Source source) {
        Hints hints = new Hints(List.of(), kind == Kind.RACK ? Hints.Subject.RACK : Hints.Subject.STOCK);
        Function<Inventory, Map<BigDecimal, Long>> lengths = inventory -> inventory.rows().stream()
                .filter(row -> !row.held())
                .collect(Collectors.groupingBy(
                        row -> row.stock().length().round(MathContext.DECIMAL32).stripTrailingZeros(),
                        Collectors.summingLong(row -> row.stock().quantity().orElse(-1))));
        try {
            Inventory back = StockFile.read(source, hints, Mappings.NONE).inventory(stores.use());
            if (!back.ledger().equals(written.ledger()) || !lengths.apply(back).equals(lengths.apply(written))) {
                throw new InvalidInputException("a row reads otherwise than it was meant");
            }
        } catch (InvalidInputException e) {
            throw e.at("the new file would not read back, so it is not written");
        }
    }

    /** The remnants that came with the job join the rack when it is first booked. */
    private Inventory withOwnRemnants(Inventory read) {
        if (kind != Kind.RACK || (file != null && isBookedOn(read))) {
            return read;
        }
        Job job = outcome.plans().get(0).job();
        Stream<StockRow> own = job.stocks().stream()
                .filter(stock -> stock.quantity().orElse(1) > 0)
                .filter(stock -> stock.isRemnant() && !stores.ofRack().test(stock.id()))
                .map(stock -> StockRow.of(
                        Winding.described(stock, job), outcome.notation().unit()));
        return new Inventory(true, Stream.concat(read.rows().stream(), own).toList(), read.ledger());
    }
}
