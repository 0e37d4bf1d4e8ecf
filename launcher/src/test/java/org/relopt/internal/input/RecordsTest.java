package org.relopt.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.api.Default;
import org.relopt.api.Range;

class RecordsTest {
    record Parameters(
            @Default("0.5") @Range(max = 1) double rate,
            Optional<Long> steps,
            @Default List<Integer> sizes) {}

    record Entrant(String id, @Default Map<String, String> params) {}

    record Study(List<Entrant> optimizers) {}

    record Unreadable(@Default("many") int count) {}

    @Test
    void bindsParametersFromText() {
        assertThat(Records.bindParameters(
                        Parameters.class, Map.of("steps", "9007199254740993", "sizes", "1,2"), "tabu"))
                .isEqualTo(new Parameters(0.5, Optional.of(9007199254740993L), List.of(1, 2)));
        assertThatThrownBy(() -> Records.bindParameters(Parameters.class, Map.of("step", "1"), "tabu"))
                .hasMessage("tabu has no parameter 'step'; did you mean steps?");
        assertThatThrownBy(() -> Records.bindParameters(Parameters.class, Map.of("rate", "200"), "tabu"))
                .hasMessage("parameters of tabu: rate: 200 is out of range; it must be at most 1");
    }

    @Test
    void aBadDefaultIsThePluginsFault() {
        assertThatThrownBy(() -> Records.bindParameters(Unreadable.class, Map.of(), "tabu"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aBareValueStandsForARecord(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), "optimizers: [vns, {id: tabu, params: {tenure: 30}}]");
        assertThat(Records.read(file, Study.class, warning -> {}).optimizers())
                .containsExactly(new Entrant("vns", Map.of()), new Entrant("tabu", Map.of("tenure", "30")));
    }

    @Test
    void plainTreesKeepTheirTypes() {
        assertThat(Records.parseTree("{\"a\": [1, 1.0, 1e3, \"1\", true], \"b\": null}"))
                .isEqualTo(Map.of("a", List.of(1L, 1.0, 1000.0, "1", true)));
    }
}
