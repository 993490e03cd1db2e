package org.nanlcp.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Format;
import org.nanlcp.io.internal.options.Setting;

/** A job's files: its result in any format, its labels, the rack that it leaves, and the job itself. */
record Downloads(Solvers solvers) {
    private static final int LONGEST_NAME = 80;

    void plan(Exchange exchange, Task task, String extension) throws IOException {
        ResultWriter writer;
        try {
            writer = solvers.writer(extension);
        } catch (InvalidInputException e) {
            throw new Refusal(HttpStatus.NOT_FOUND_404, e.problems().get(0));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.write(List.of(answer(task, new Query(exchange, Query.DOWNLOAD))), out);
        send(exchange, task, "plan", extension.toLowerCase(Locale.ROOT), out.toByteArray());
    }

    void labels(Exchange exchange, Task task) throws IOException {
        Query query = new Query(exchange, Query.LABELS);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        answer(task, query).writeLabels(query.text(Setting.LABEL_SHEET).orElse(null), out);
        send(exchange, task, "labels", "html", out.toByteArray());
    }

    void rack(Exchange exchange, Task task, String extension) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        answer(task, new Query(exchange, Query.DOWNLOAD)).writeRack(Format.named(extension), out);
        send(exchange, task, "rack", extension, out.toByteArray());
    }

    void job(Exchange exchange, Task task) throws IOException {
        send(exchange, task, "job", "json", task.reading.render(Format.JSON).getBytes(StandardCharsets.UTF_8));
    }

    /** The best result so far, or the point of its curve that the query names. */
    private static Answer answer(Task task, Query query) {
        Task.Snapshot now = task.snapshot();
        Answer answer = now.answer()
                .get()
                .orElseThrow(() -> now.failure() != null
                        ? now.failure()
                        : new Refusal(HttpStatus.CONFLICT_409, "the job has no plan yet", Map.of("Retry-After", "1")));
        return query.last(Setting.POINT)
                .map(point ->
                        answer.plans().get((int) point.whole(0, answer.plans().size() - 1L)))
                .map(plan -> Answer.of(plan).as(task.reading))
                .orElse(answer);
    }

    private static void send(Exchange exchange, Task task, String what, String extension, byte[] content)
            throws IOException {
        boolean page = extension.matches("html?");
        if (page) {
            String html = new String(content, StandardCharsets.UTF_8);
            String sources =
                    "default-src 'none'; style-src " + hashOf("style", html) + "; script-src " + hashOf("script", html);
            exchange.with(Exchange.POLICY, sources + "; frame-ancestors 'none'; sandbox allow-scripts allow-modals");
        } else if (extension.equals("csv")) {
            String text = new String(content, StandardCharsets.UTF_8);
            // As in a file that the command writes: Excel reads CSV as UTF-8 only after a byte-order mark.
            content = text.length() < content.length ? ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8) : content;
        }
        String disposition = (page ? "inline" : "attachment") + fileName(task.reading.name(), what, extension);
        exchange.with("Content-Disposition", disposition).sendFile(extension, content);
    }

    /** Only the letters and digits of the job's name reach the header, so it cannot be a path or end the value. */
    private static String fileName(String job, String what, String extension) {
        int[] kept = job.codePoints().limit(LONGEST_NAME).toArray();
        String stem = new String(kept, 0, kept.length);
        String name =
                (stem + "-" + what).replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-").replaceFirst("^-", "") + "." + extension;
        return "; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(name, StandardCharsets.UTF_8);
    }

    /** The source expression that allows a page's first element of a kind, and no other. */
    private static String hashOf(String element, String html) {
        int start = html.indexOf("<" + element + ">");
        int end = html.indexOf("</" + element + ">");
        if (start < 0 || end < start) {
            return "'none'";
        }
        try {
            byte[] text = html.substring(start + element.length() + 2, end).getBytes(StandardCharsets.UTF_8);
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text);
            return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
