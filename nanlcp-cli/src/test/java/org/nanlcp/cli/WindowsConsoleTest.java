package org.nanlcp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsConsoleTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8192, 100_000})
    void showsEveryLetterHoweverItsBytesAreSplit(int step) throws IOException {
        String text = "Tür, стойка, 立柱 𠮷 45°\n".repeat(1000);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        StringBuilder shown = new StringBuilder();
        WindowsConsole console = new WindowsConsole(shown::append);
        for (int start = 0; start < bytes.length; start += step) {
            console.write(bytes, start, Math.min(step, bytes.length - start));
        }
        assertEquals(text, shown.toString());
    }
}
