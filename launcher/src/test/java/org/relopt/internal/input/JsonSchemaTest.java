package org.relopt.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.internal.output.Json;

class JsonSchemaTest {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final String TEXT = Json.pretty(JsonSchema.of(new Depot()));
    private static final Schema SCHEMA = REGISTRY.getSchema(TEXT, InputFormat.JSON);
    private static final String INSTANCE = """
            {'model': 'depot', 'goal': {'minimize': 'cost'}, 'mixing': true, 'demand': [],
             'pumps': [{'name': 'a', 'availability': 0.9, 'maxUnits': 2}]}""";

    @Test
    void isAValidSchema() {
        // The validator carries its own copy of the standard's schema.
        Schema standard = REGISTRY.getSchema(SchemaLocation.of("https://json-schema.org/draft/2020-12/schema"));
        assertThat(standard.validate(TEXT, InputFormat.JSON)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | 'a'                 | 1.10
            true  | 0.9                 | '90%'
            true  | 'availability': 0.9 | 'mtbf': 9, 'mttr': 1
            true  | 'availability': 0.9 | 'mtbf': 9, 'mttr': 1, 'availability': null
            true  | 'maxUnits': 2       | 'maxUnits': null, 'duty': 'BASE_LOAD', 'uses': {'cost': 1}
            true  | true                | 'No'
            true  | []                  | 'load.CSV'
            true  | 'mixing': true      | '$schema': 'a.json', 'format': 1, 'name': 7
            true  | 'mixing': true      | 'missionTime': 5, 'valves': [{'name': 'v', 'failureRate': 1, 'reach': {'0': 1}}]
            true  | 'cost'              | 'cost', 'subjectTo': {'weight': {'max': 3}}
            false | 0.9                 | 90
            false | 0.9                 | 'high'
            false | 0.9                 | null
            false | 0.9                 | 0.9, 'mtbf': 9, 'mttr': 1
            false | 'availability': 0.9 | 'mtbf': 9
            false | 'maxUnits': 2       | 'maxUnit': 2
            false | 'maxUnits': 2       | 'maxUnits': 2.5
            false | 'maxUnits': 2       | 'duty': 'idle'
            false | 'maxUnits': 2       | 'uses': {'cost': -1}
            false | 'name': 'a',        | 'duty': 'standby',
            false | []                  | 'load'
            false | []                  | [{'level': 1, 'duration': 0}]
            false | true                | 'maybe'
            false | 'mixing': true      | 'format': 2
            false | 'mixing': true      | 'valves': [{'name': 'v', 'reliability': 1, 'reach': {'far': 1}}]
            false | 'cost'              | 'cost', 'maximize': 'weight'
            true  | 'minimize': 'cost'  | 'subjectTo': {}
            false | 'depot'             | 'other'
            false | {'name': 'a', 'availability': 0.9, 'maxUnits': 2} | ` `
            """)
    void agreesWithTheReader(boolean sound, String from, String to, @TempDir Path folder) throws IOException {
        assertThat(INSTANCE).contains(from);
        String json = INSTANCE.replace(from, to).replace('\'', '"');
        Files.writeString(folder.resolve("load.CSV"), "level,duration\n1,1\n");
        Path file = Files.writeString(folder.resolve("a.json"), json);
        Throwable refusal = catchThrowable(() -> Depot.reader(new ArrayList<>()).read(file, Overrides.NONE));
        assertThat(refusal == null).as("the reader: %s", refusal).isEqualTo(sound);
        assertThat(SCHEMA.validate(json, InputFormat.JSON).isEmpty())
                .as("the schema")
                .isEqualTo(sound);
    }
}
