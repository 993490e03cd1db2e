package org.nanlcp.io.internal.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.layout.Document;
import org.nanlcp.io.internal.cutlist.table.ListTable;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Mapping;
import org.nanlcp.io.internal.source.Source;

/** The mappings that come with a request, and the one way in which a list is read by them. Immutable. */
public record Mappings(Map<Hints.Subject, Supplier<Source>> named, List<Source> known) {
    public static final Mappings NONE = new Mappings(Map.of(), List.of());

    /** With the mapping by which a list must be read. */
    public Mappings with(Hints.Subject list, Supplier<Source> mapping) {
        Map<Hints.Subject, Supplier<Source>> more = new HashMap<>(named);
        more.put(list, mapping);
        return new Mappings(more, known);
    }

    /** With one that is used only for a list that has just its headings. */
    public Mappings knowing(Source mapping) {
        return new Mappings(
                named, Stream.concat(known.stream(), Stream.of(mapping)).toList());
    }

    /**
     * Reads a list into an account of its own, by its mapping if it has one. A row that comes into question gets the answer
     * that the mapping has for such a row, and the list is read again; so that answer never touches a plain piece.
     */
    <T> T read(Source source, Hints hints, Function<Account, T> reader) {
        Hints.Subject list = hints.subject();
        Mapping mapping = named.containsKey(list)
                ? ofKind(list, MappingFile.read(named.get(list).get()))
                : recognise(source, list, hints).orElse(null);
        Account first = new Account(source.name, hints, mapping);
        if (mapping == null) {
            return reader.apply(first);
        }
        Supplier<T> asFirstRead;
        try {
            T result = reader.apply(first);
            asFirstRead = () -> result;
        } catch (InvalidInputException e) {
            asFirstRead = () -> {
                throw e;
            };
        }
        return mapping.answering(first.rowsInQuestion(), hints)
                .map(answered -> reader.apply(new Account(source.name, answered, mapping)))
                .orElseGet(asFirstRead);
    }

    /** Mappings that split a file alike see the same tables in it, so a long file is not split for each. */
    private Optional<Mapping> recognise(Source source, Hints.Subject list, Hints hints) {
        Map<List<?>, List<Map<Integer, String>>> seen = new HashMap<>();
        return known.stream()
                .map(MappingFile::read)
                .filter(mapping -> mapping.subject() == list)
                .filter(mapping -> {
                    List<Map<Integer, String>> tables = seen.computeIfAbsent(
                            mapping.layout(), any -> headings(source, new Account(source.name, hints, mapping)));
                    return !tables.isEmpty() && tables.stream().allMatch(mapping::knows);
                })
                .findFirst();
    }

    /** Of each table of the list; none if one has no header, or the file cannot be split so. */
    private static List<Map<Integer, String>> headings(Source source, Account account) {
        try {
            List<ListTable> tables = Document.of(source, null, account).wanted;
            return tables.stream().anyMatch(table -> table.isTyped() || table.headings.isEmpty())
                    ? List.of()
                    : tables.stream()
                            .map(table -> table.places(account.hints()))
                            .toList();
        } catch (InvalidInputException e) {
            return List.of();
        }
    }

    /** Refuses a mapping that was named for a list which the job does not have. A rack may be empty. */
    void checkUsed(List<Account> accounts, boolean rack) {
        named.forEach((list, mapping) -> {
            if (!(list == Hints.Subject.RACK && rack)
                    && accounts.stream()
                            .noneMatch(account -> account.hints().subject() == list
                                    && account.mapping().isPresent())) {
                throw new InvalidInputException(mapping.get().name + " is not used, since the job has no table of "
                        + (list == Hints.Subject.ORDER ? "pieces" : list.key()) + " to read by it");
            }
        });
    }

    /** A rack is read as a stock list is. */
    private static Mapping ofKind(Hints.Subject list, Mapping mapping) {
        if ((list == Hints.Subject.ORDER) != (mapping.subject() == Hints.Subject.ORDER)) {
            throw InvalidInputException.of(List.of(Diagnostic.of(
                            Code.INVALID,
                            "it is a mapping for the " + mapping.subject().key() + ", and is given for the "
                                    + list.key())
                    .in(mapping.name())));
        }
        return mapping;
    }
}
