package org.nanlcp.cli;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Takes UTF-8, and writes it to a console window as Unicode. Bytes would be shown in the window's code page. */
final class WindowsConsole extends OutputStream {
    /** Windows' numbers of the two standard streams. */
    private static final int OUTPUT = -11;

    private static final int ERROR = -12;

    /** Up to this version, Java sets a property for each stream that may be a console. */
    private static final int LAST_THAT_TELLS = 18;

    private static final int CHUNK = 8192;

    private final Screen screen;
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** Between writes it holds the first bytes of a letter that is not whole yet. */
    private final ByteBuffer pending = ByteBuffer.allocate(CHUNK);

    /** What shows text. */
    interface Screen {
        void show(String text) throws IOException;
    }

    WindowsConsole(Screen screen) {
        this.screen = screen;
    }

    /** Empty if standard output is redirected. */
    static Optional<OutputStream> out() {
        return open(OUTPUT, "sun.stdout.encoding");
    }

    static Optional<OutputStream> err() {
        return open(ERROR, "sun.stderr.encoding");
    }

    /** The property spares a script the time that JNA takes to load. */
    private static Optional<OutputStream> open(int stream, String property) {
        if (Runtime.version().feature() <= LAST_THAT_TELLS && System.getProperty(property) == null) {
            return Optional.empty();
        }
        try {
            Pointer handle = kernel("GetStdHandle").invokePointer(new Object[] {stream});
            boolean console = kernel("GetConsoleMode").invokeInt(new Object[] {handle, new int[1]}) != 0;
            return console ? Optional.of(new WindowsConsole(text -> show(handle, text))) : Optional.empty();
        } catch (LinkageError cannotLoad) {
            return Optional.empty();
        }
    }

    private static void show(Pointer handle, String text) throws IOException {
        int[] written = new int[1];
        for (int start = 0; start < text.length(); start += written[0]) {
            char[] rest = text.substring(start).toCharArray();
            if (kernel("WriteConsoleW").invokeInt(new Object[] {handle, rest, rest.length, written, null}) == 0
                    || written[0] == 0) {
                throw new IOException("the console cannot be written to");
            }
        }
    }

    private static Function kernel(String name) {
        return Function.getFunction("kernel32", name, Function.ALT_CONVENTION);
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int taken = Math.min(length - done, pending.remaining());
            CharBuffer text = CharBuffer.allocate(CHUNK);
            decoder.decode(pending.put(bytes, offset + done, taken).flip(), text, false);
            pending.compact();
            screen.show(text.flip().toString());
            done += taken;
        }
    }
}
