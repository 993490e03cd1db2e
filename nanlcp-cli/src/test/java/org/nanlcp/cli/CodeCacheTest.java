package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A JVM without the optimising compiler has a code cache of 48 MB, and stops compiling once that is full. */
class CodeCacheTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"../.mvn/jvm.config", "../pom.xml", "src/main/dist/bin/nanlcp", "src/main/dist/bin/nanlcp.bat"})
    void whateverTurnsThatCompilerOffRestoresTheCache(String file) throws IOException {
        assertThat(Files.readString(Path.of(file)))
                .contains("TieredStopAtLevel")
                .doesNotContainPattern(
                        "TieredStopAtLevel=1(?!(</option>)?\\s+(<option>-J)?-XX:ReservedCodeCacheSize=240m)");
    }
}
