package org.nanlcp.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.Labels;
import org.nanlcp.io.internal.options.Setting;

/** A file that came with a request. Its name is only ever shown, and its bytes stay in memory. */
final class Upload {
    /** An order from CAD has a file for each part. */
    private static final int MOST_PARTS = 20_000;

    private static final int LONGEST_NAME = 120;

    /** Some clients send a whole path. A backslash parts folders only after a drive or a host; elsewhere it is a letter. */
    private static final Pattern FOLDERS = Pattern.compile("(?s)^(?:(?:[A-Za-z]:|\\\\)(?=\\\\).*[/\\\\]|.*/)");

    final FormPart role;
    final String name;
    private final byte[] content;

    private Upload(FormPart role, String shown, byte[] content) {
        this.role = role;
        String last = Labels.printable(shown);
        name = last.substring(Math.max(0, last.length() - LONGEST_NAME));
        this.content = content;
    }

    /** The files of a body: the order alone, or the parts of a form, of which several may be orders. */
    static List<Upload> of(Exchange exchange, Query query, byte[] body) throws IOException {
        String type = Objects.requireNonNullElse(exchange.header("Content-Type"), "");
        String plain = type.toLowerCase(Locale.ROOT);
        if (plain.startsWith("multipart/form-data")) {
            return parts(type, body);
        }
        String name = plain.startsWith(Exchange.JSON)
                ? "job.json"
                : plain.startsWith("text/csv") ? "order.csv" : FormPart.ORDER.key();
        Optional<String> given = query.text(Setting.NAME).filter(text -> !text.isBlank());
        return List.of(new Upload(FormPart.ORDER, withoutFolders(given.orElse(name)), withoutSettings(body, query)));
    }

    /** A JSON job hands its settings to the query. Any other body stays as it is, and the reader says what is wrong with it. */
    private static byte[] withoutSettings(byte[] body, Query query) throws IOException {
        String text = new String(body, StandardCharsets.ISO_8859_1);
        try {
            if (text.contains('"' + Query.SETTINGS + '"')
                    && Json.parse(body) instanceof ObjectNode job
                    && job.has(Query.SETTINGS)) {
                query.takeSettings(job);
                return job.toString().getBytes(StandardCharsets.UTF_8);
            }
            return body;
        } catch (JsonProcessingException | CharConversionException noJson) {
            return body;
        }
    }

    /** The one file of a body, which may be a form with one part of any name that a form takes. */
    static Upload only(Exchange exchange, Query query) throws IOException {
        byte[] body = exchange.body.bytes();
        List<Upload> files = of(exchange, query, body);
        if (body.length == 0 || files.size() != 1) {
            throw new InvalidInputException(
                    "the body must be one file, and is " + (body.length == 0 ? "empty" : "a form of " + files.size()));
        }
        return files.get(0);
    }

    byte[] bytes() {
        return content;
    }

    InputStream open() {
        return new ByteArrayInputStream(content);
    }

    /** Whether it may grow much when it is read. */
    boolean isZip() {
        return content.length > 1 && content[0] == 'P' && content[1] == 'K';
    }

    private static List<Upload> parts(String type, byte[] body) throws IOException {
        List<Upload> files = new ArrayList<>();
        try (MultiPartFormData.Parts parts = parse(type, body)) {
            // Files of one name from two folders are told apart by those.
            Map<String, Set<String>> paths = new HashMap<>();
            for (MultiPart.Part part : parts.getAll(FormPart.ORDER.key())) {
                paths.computeIfAbsent(withoutFolders(path(part)), name -> new HashSet<>())
                        .add(path(part));
            }
            for (MultiPart.Part part : parts) {
                FormPart role = FormPart.named(Objects.toString(part.getName(), ""));
                byte[] bytes =
                        Content.Source.asInputStream(part.getContentSource()).readAllBytes();
                String plain = withoutFolders(path(part));
                String name = paths.getOrDefault(plain, Set.of()).size() > 1 ? path(part) : plain;
                if (!role.isRepeatable() && files.stream().anyMatch(file -> file.role == role)) {
                    throw new InvalidInputException("the form has two parts named \"" + role.key() + "\"; send one");
                }
                files.add(new Upload(role, name.isBlank() ? role.key() : name, bytes));
            }
        }
        return files;
    }

    /** Browsers and curl write a quotation mark as %22, and leave a per cent sign as it is. */
    private static String path(MultiPart.Part part) {
        return Objects.toString(part.getFileName(), "").replace("%22", "\"");
    }

    private static String withoutFolders(String path) {
        return FOLDERS.matcher(path).replaceFirst("");
    }

    private static MultiPartFormData.Parts parse(String type, byte[] body) {
        MultiPartConfig inMemory = new MultiPartConfig.Builder()
                .maxParts(MOST_PARTS)
                .maxSize(-1)
                .maxPartSize(-1)
                .maxMemoryPartSize(Integer.MAX_VALUE)
                .build();
        try {
            return MultiPartFormData.getParts(
                    Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), type, inMemory);
        } catch (RuntimeException e) {
            throw new InvalidInputException("the body is not a form of at most " + MOST_PARTS + " parts named "
                    + String.join(", ", FormPart.keys()));
        }
    }
}
