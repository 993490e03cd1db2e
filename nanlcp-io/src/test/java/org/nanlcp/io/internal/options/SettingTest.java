package org.nanlcp.io.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Settings;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.write.LabelSheet;

/** What the table says of each option is so. A new row is tested here with no further work. */
class SettingTest {
    private static final LengthNotation PLAIN = new LengthNotation(null, false, false);

    static List<Setting> fields() {
        return Setting.within(Scope.FIELD);
    }

    private static Job jobWith(Setting field, String text) {
        Job.Builder job = Job.builder().stock(1000).item(100, 10);
        field.spec.set(job, field.given(text), PLAIN);
        return job.build();
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aFieldGivesBackWhatItIsSetTo(Setting field) {
        List<String> values = switch (field.spec.type) {
            case LENGTH, MONEY -> List.of("0", "7.5");
            case COUNT -> List.of("1", "7");
            case TOLERANCE -> List.of("7", "7%");
            case SHARE -> List.of("0%", "7.5%");
            case TICK -> List.of("true", "false");
            default -> field.spec.choices.isEmpty() ? List.of("EUR", "007") : List.copyOf(field.spec.choices.keySet());
        };
        Setting read = field == Setting.TRIM ? Setting.TRIM_END : field;
        assertThat(values)
                .isNotEmpty()
                .allSatisfy(text -> assertEquals(
                        Optional.of(text),
                        read.spec.valueIn(jobWith(field, text)).map(String::valueOf)));
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aFieldRefusesWhatIsBelowTheRangeOfItsType(Setting field) {
        assumeFalse(field.spec.type == Spec.Type.TEXT && field.spec.choices.isEmpty(), "free text has no range");
        assertThatThrownBy(() -> jobWith(field, field.spec.type == Spec.Type.COUNT ? "0" : "-1"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(field.key);
    }

    @Test
    void theStatedDefaultsAreTheLibrarys() {
        Job job = Job.builder().stock(1).item(1, 1).build();
        Settings settings = Settings.builder().build();
        assertThat(Setting.within(Scope.FIELD, Scope.SEARCH)).allSatisfy(setting -> {
            Optional<Object> actual = setting.spec.valueIn(job).or(() -> setting.spec.valueIn(settings));
            if (actual.isPresent() && !setting.spec.usual.isEmpty()) {
                assertEquals(actual.get().toString(), setting.spec.usual, setting.key);
            }
        });
    }

    @Test
    void eachSearchSettingTakesItsChoices() {
        for (Setting setting : List.of(Setting.EFFORT, Setting.SEQUENCE)) {
            assertThat(setting.spec.choices.keySet()).isNotEmpty().allSatisfy(choice -> {
                Given given = new Given();
                given.add(setting, setting.given(choice));
                assertEquals(
                        Optional.of(choice),
                        setting.spec.valueIn(given.applyTo(Settings.builder()).build()));
            });
        }
        assertThat(Setting.LABEL_SHEET.spec.choices.keySet().stream().map(LabelSheet::named))
                .containsExactlyInAnyOrder(LabelSheet.values());
    }

    @Test
    void noTwoOptionsShareAName() {
        assertThat(Arrays.stream(Setting.values()).map(setting -> setting.flag)).doesNotHaveDuplicates();
        assertThat(Arrays.stream(Setting.values()).map(setting -> setting.spec.label))
                .doesNotHaveDuplicates()
                .doesNotContain("");
    }

    /** The job's single values stand in the schema between its items and its start plan. */
    @Test
    void theJobSchemaHasTheTablesFields() throws IOException {
        Path file = Path.of("../docs/schemas/job.schema.json");
        String schema = Files.readString(file);
        String before = "\"minItems\": 1\n    },\n";
        String current = schema.substring(0, schema.indexOf(before) + before.length())
                + fields().stream().map(SettingTest::schemaLine).collect(Collectors.joining())
                + schema.substring(schema.indexOf("    \"start\": {"));
        if (Boolean.getBoolean("writeSchema")) {
            Files.writeString(file, current);
        }
        assertEquals(current, Files.readString(file), "the table has changed; run this test with -DwriteSchema");
    }

    private static String schemaLine(Setting field) {
        String values = switch (field.spec.type) {
            case LENGTH -> "\"type\": [\"number\", \"string\"], \"minimum\": 0";
            case MONEY -> "\"type\": \"number\", \"minimum\": 0";
            case COUNT -> "\"type\": \"integer\", \"minimum\": 1";
            case TOLERANCE -> "\"$ref\": \"#/$defs/tolerance\"";
            case TICK -> "\"type\": \"boolean\"";
            case SHARE -> "\"type\": \"string\", \"pattern\": \"^\\\\d+(\\\\.\\\\d+)?%$\"";
            default ->
                field.spec.choices.isEmpty()
                        ? "\"type\": \"string\""
                        : "\"enum\": [\"" + String.join("\", \"", field.spec.choices.keySet()) + "\"]";
        };
        return "    \"" + field.key + "\": {" + values + ", \"description\": \"" + field.spec.help + "\"},\n";
    }
}
