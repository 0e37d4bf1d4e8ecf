package org.relopt.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.api.Importer;
import org.relopt.api.InputException;
import org.relopt.toy.Dials;

/** The checks of an importer pass on a sound one, and fail on those that are broken in their way. */
class BrokenImportersTest {
    @TempDir
    Path folder;

    private record Reader(String ending, Function<Source, Map<String, Object>> reading)
            implements Importer<Dials.Fields> {
        @Override
        public String id() {
            return "reader";
        }

        @Override
        public String description() {
            return "Reads dials.";
        }

        @Override
        public Class<Dials.Fields> parameterType() {
            return Dials.Fields.class;
        }

        @Override
        public boolean reads(Source file) {
            return file.name().endsWith(ending);
        }

        @Override
        public Map<String, Object> read(List<Source> files, Dials.Fields none, Consumer<String> warnings) {
            return reading.apply(files.get(0));
        }
    }

    private static Map<String, Object> strictly(Importer.Source file) {
        if (!file.text().equals("three dials")) {
            throw new InputException(file.name(), "these are no dials");
        }
        return Map.of("model", "dials");
    }

    private List<Check> checks(String ending, Function<Importer.Source, Map<String, Object>> reading)
            throws IOException {
        Path file = Files.writeString(folder.resolve("panel.dials"), "three dials");
        return ImporterChecks.of(new Reader(ending, reading), List.of(file), id -> new Dials());
    }

    @Test
    void aSoundImporterPasses() throws IOException {
        assertThat(checks(".dials", BrokenImportersTest::strictly))
                .noneMatch(check -> check.run().skipped());
    }

    @Test
    void brokenOnesFail() throws IOException {
        assertThatThrownBy(checks("", BrokenImportersTest::strictly).get(1)::run)
                .hasMessageContaining("it claims");
        assertThatThrownBy(checks(".dials", file -> Map.of()).get(2)::run).hasMessageContaining("names no model");
        assertThatThrownBy(checks(".dials", file -> Map.of("model", "dials", "knobs", 3))
                        .get(3)::run)
                .hasMessageContaining("knobs");
    }
}
