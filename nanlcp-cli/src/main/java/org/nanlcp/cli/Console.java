package org.nanlcp.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.Labels;
import org.nanlcp.io.PlanFile;

/** The three standard streams, what kind of thing they are attached to, and whether the user pressed Ctrl-C. */
final class Console {
    private static final int SECONDS_TO_WRITE = 30;

    final InputStream in;
    /** Unlike System.out, this throws when a disk is full or a pipe is closed. */
    final OutputStream out;

    final boolean colour;
    final boolean showsProgress;
    private final PrintStream err;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final CountDownLatch interrupted = new CountDownLatch(1);
    private volatile boolean solving;
    private int statusWidth;

    Console(InputStream in, OutputStream out, OutputStream err, boolean colour, boolean showsProgress) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.colour = colour;
        this.showsProgress = showsProgress;
    }

    /** Java cannot tell which stream is a terminal. On Windows we ask the system; elsewhere the launcher lists their numbers. */
    @SuppressWarnings("SystemConsoleNull")
    static Console system() {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        if (System.getProperty("os.name").startsWith("Windows")) {
            Optional<OutputStream> window = WindowsConsole.err();
            return new Console(
                    System.in, WindowsConsole.out().orElse(out), window.orElse(err), false, window.isPresent());
        }
        String terminals = "dumb".equals(System.getenv("TERM"))
                ? ""
                : System.getProperty("nanlcp.terminals", System.console() == null ? "" : "2");
        boolean colour = terminals.contains("1")
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
        return new Console(System.in, out, err, colour, terminals.contains("2"));
    }

    void print(String text) throws IOException {
        status("");
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads a plan file, or standard input for a dash. */
    PlanFile plan(String file) throws IOException {
        return file.equals("-") ? PlanFile.read("stdin", in) : PlanFile.read(Path.of(file));
    }

    synchronized void message(String text) {
        status("");
        err.println(Labels.printable(text));
    }

    void error(String text) {
        message("error: " + text);
    }

    /** Prints each error, and what is assumed besides as a warning. */
    void refusal(String place, InvalidInputException e) {
        for (Diagnostic cause : e.diagnostics()) {
            message((cause.code() == Diagnostic.Code.WARNING ? "warning: " : "error: ") + place + Messages.text(cause));
        }
    }

    /** Prints each warning once, however many jobs raise it. */
    void warning(String text) {
        if (warned.add(text)) {
            message("warning: " + text);
        }
    }

    /** Replaces the line of live progress; an empty text removes it. */
    synchronized void status(String text) {
        if (statusWidth > 0 || !text.isEmpty()) {
            err.print("\r" + " ".repeat(statusWidth) + "\r" + text);
        }
        statusWidth = text.length();
    }

    PrintWriter errorWriter() {
        return new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    /** From now on there may be a plan worth waiting for. */
    void beginSolving() {
        solving = true;
    }

    boolean isInterrupted() {
        return interrupted.getCount() == 0;
    }

    void awaitInterrupt() throws InterruptedException {
        interrupted.await();
    }

    void interruptAndWait(CountDownLatch finished) {
        interrupted.countDown();
        try {
            if (solving && !finished.await(SECONDS_TO_WRITE, TimeUnit.SECONDS)) {
                error("gave up waiting for the plan to be written");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
