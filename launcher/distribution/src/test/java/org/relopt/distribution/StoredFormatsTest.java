package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.internal.input.Records;
import org.relopt.solve.Design;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;

/** What users stored in format 1 still opens, and today's results still have every field that they had then. */
class StoredFormatsTest {
    private static final Path STORED = Path.of("src/test/released/format-1");
    private static final Relopt RELOPT = Relopt.open();

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lccs.yaml",
                "atn.yaml",
                "mss-rap.yaml",
                "threestate.yaml",
                "complexnet.yaml",
                "complexnet-paths.json",
                "since-1.1/rbd.yaml",
                "since-1.1/rbd-network.yaml"
            })
    void anInstanceAndItsResultMeanWhatTheyDid(String file) {
        Instance instance = RELOPT.load(STORED.resolve(file));
        Path saved = STORED.resolve(file.replaceFirst("\\.\\w+$", ".result.json"));
        Map<?, ?> stored = (Map<?, ?>) Records.readTree(saved);

        Design design = RELOPT.evaluate(instance, saved);
        ((Map<?, ?>) stored.get("metrics"))
                .forEach((metric, value) -> assertThat(design.metric(metric.toString()))
                        .isCloseTo(((Number) value).doubleValue(), withinPercentage(1e-9)));

        Result result = RELOPT.solve(instance);
        assertThat(result.bound().orElseThrow())
                .isCloseTo(((Number) stored.get("bound")).doubleValue(), withinPercentage(1e-9));
        hasTheFieldsOf(stored, Records.parseTree(result.toJson()));
    }

    @Test
    void frontsAndRefusalsKeepTheirFields() {
        Instance instance = RELOPT.load(STORED.resolve("mss-rap.yaml"));
        hasTheFieldsOf(
                Records.readTree(STORED.resolve("mss-rap.front.json")),
                Records.parseTree(RELOPT.front(
                                instance.withGoal(instance.goal().atMost("cost", 16)),
                                "cost",
                                "availability",
                                SolveOptions.defaults())
                        .toJson()));
        hasTheFieldsOf(
                Records.readTree(STORED.resolve("mss-rap.infeasible.json")),
                Records.parseTree(RELOPT.solve(instance.withGoal(instance.goal().atMost("weight", 12)))
                        .toJson()));
    }

    @Test
    void aSensitivityKeepsItsFields() {
        Instance instance = RELOPT.load(STORED.resolve("since-1.1/rbd.yaml"));
        hasTheFieldsOf(
                Records.readTree(STORED.resolve("since-1.1/rbd.sensitivity.json")),
                Records.parseTree(RELOPT.sensitivity(instance, List.of("mtbf"), 2, 20, SolveOptions.defaults())
                        .toJson()));
    }

    private static void hasTheFieldsOf(Object stored, Object now) {
        if (stored instanceof Map<?, ?> fields) {
            fields.forEach((name, value) -> {
                Object current = ((Map<?, ?>) now).get(name);
                assertThat(current).as("the field %s", name).isNotNull();
                hasTheFieldsOf(value, current);
            });
        } else if (stored instanceof List<?> items && !items.isEmpty()) {
            hasTheFieldsOf(items.get(0), ((List<?>) now).get(0));
        }
    }
}
