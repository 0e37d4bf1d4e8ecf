package org.relopt.internal.study.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relopt.error.BadInputException;

class StudyFolderTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private StudyFolder open() {
        return StudyFolder.open(Optional.of(folder), warnings::add);
    }

    private static RunRecord run(long seed) {
        return RunRecord.task("a", seed, "Zürich\n", "x", Map.of(), Map.of())
                .finished(Map.of("status", "feasible"), OptionalDouble.of(1e-300), List.of());
    }

    private Path logOfTwoRuns() {
        try (StudyFolder study = open()) {
            study.add(run(1));
            study.add(run(2));
        }
        return folder.resolve("runs.log");
    }

    private static List<Long> seeds(StudyFolder study) {
        return LongStream.rangeClosed(1, 3)
                .filter(seed -> study.find("a", seed).isPresent())
                .boxed()
                .toList();
    }

    @Test
    void aLogCutAtAnyByteKeepsItsWholeRecordsAndTakesMore() throws IOException {
        Path log = logOfTwoRuns();
        byte[] whole = Files.readAllBytes(log);
        int lines = 0;
        for (int length = 0; length < whole.length; lines += whole[length++] == '\n' ? 1 : 0) {
            Files.write(log, Arrays.copyOf(whole, length));
            try (StudyFolder study = open()) {
                study.add(run(3));
            }
            try (StudyFolder study = StudyFolder.read(folder, warnings::add)) {
                assertThat(seeds(study)).isEqualTo(lines == 2 ? List.of(1L, 3L) : List.of(3L));
                assertThat(study.find("a", 3).orElseThrow().toJson()).isEqualTo(run(3).toJson());
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDamagedRecordIsReportedAndThoseAfterItAreKept() throws IOException {
        Path log = logOfTwoRuns();
        Files.writeString(log, Files.readString(log).replace("\"seed\":1", "\"seed\":3"));
        try (StudyFolder study = open()) {
            assertThat(seeds(study)).containsExactly(2L);
        }
        assertThat(warnings).singleElement().asString().contains("damaged records are passed over: 1");
    }

    @Test
    void aSecondWriterIsRefused() {
        try (StudyFolder first = open()) {
            assertThatThrownBy(this::open).isInstanceOf(BadInputException.class).hasMessageContaining("in use");
            first.add(run(1));
        }
        try (StudyFolder next = open()) {
            assertThat(seeds(next)).containsExactly(1L);
        }
    }

    @Test
    void whatIsNotOursIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("plan.json"), "mine");
        assertThatThrownBy(this::open).hasMessageContaining("would be overwritten");
        Path log = Files.writeString(folder.resolve("runs.log"), "my notes");
        assertThatThrownBy(this::open).hasMessageContaining("not a record of relopt's runs");
        assertThat(log).hasContent("my notes");
        Files.writeString(log, "relopt runs, format 12\nunknown");
        assertThatThrownBy(this::open).hasMessageContaining("install a newer relopt");
        assertThat(log).hasContent("relopt runs, format 12\nunknown");
    }
}
