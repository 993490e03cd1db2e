package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReleasedFlagsTest {
    /** The start of a flag's line in the help. A flag that takes a value ends in "=". */
    private static final Pattern FLAG = Pattern.compile("(?m)^  (?:(-[a-zA-Z]), | {4})(--[a-z-]+=?)");

    @Test
    void everyReleasedCommandStillTakesItsFlags() throws IOException {
        Map<String, List<String>> released = Files.readAllLines(Path.of("../config/release/flags.txt")).stream()
                .map(line -> line.split(" "))
                .collect(Collectors.groupingBy(
                        line -> line[0], Collectors.mapping(line -> line[1], Collectors.toList())));
        assertThat(released).containsKey("solve");
        released.forEach((command, flags) -> assertThat(
                        FLAG.matcher(Invocation.of("", command, "--help").out())
                                .results()
                                .<String>mapMulti((match, names) -> {
                                    names.accept(match.group(1));
                                    names.accept(match.group(2));
                                }))
                .as(command)
                .containsAll(flags));
    }
}
