package org.relopt.internal.study.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.relopt.internal.study.store.Plan;
import org.relopt.internal.study.store.RunRecord;
import org.relopt.internal.study.store.StudyFolder;
import org.relopt.solve.Improvement;

/** Small studies whose figures are worked out in the assertions. */
class SummarizerTest {
    private static final double NONE = Double.NaN;
    private static final List<String> LABELS = List.of("ga", "new");

    private final StudyFolder folder = StudyFolder.open(Optional.empty(), warning -> {});
    private final List<Plan.Case> cases = new ArrayList<>();
    private boolean probability;

    @AfterEach
    void close() {
        folder.close();
    }

    /** Run {@code n} starts twice as bad, and reaches its final score after {@code 10 n} of its 100 evaluations. */
    private void record(String setup, String status, double seconds, double... scores) {
        for (int seed = 1; seed <= scores.length; seed++) {
            double score = scores[seed - 1];
            Map<String, Object> result =
                    new HashMap<>(Map.of("status", status, "evaluations", 100, "seconds", seconds * seed));
            RunRecord task = RunRecord.task(setup, seed, "", "", Map.of(), Map.of());
            if (Double.isNaN(score)) {
                folder.add(task.finished(result, OptionalDouble.empty(), List.of()));
            } else {
                result.put("metrics", Map.of("value", step(0, score).objective()));
                folder.add(task.finished(
                        result, OptionalDouble.of(score), List.of(step(1, 2 * score), step(10L * seed, score))));
            }
        }
    }

    private Improvement step(long evaluations, double score) {
        return new Improvement(evaluations, 0, probability ? 1 - score : score, score);
    }

    private void instance(String name, List<Double> ga, List<Double> rival) {
        Map<String, String> setups = new LinkedHashMap<>();
        LABELS.forEach(label -> setups.put(label, name + label));
        cases.add(new Plan.Case(
                name, "all", "m", "", "value", probability, Optional.of(name), setups, Map.of(), Optional.empty()));
        record(
                name + "ga",
                "feasible",
                10.03,
                ga.stream().mapToDouble(Double::doubleValue).toArray());
        record(
                name + "new",
                "feasible",
                3.68,
                rival.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private Summary summary(double tolerance) {
        return Summarizer.summarize(new Plan(1, "test", "", 1, 3, "ga", tolerance, LABELS, cases, List.of()), folder);
    }

    @Test
    void gainsAreThoseOfTheFirstRowOfThePapersTable6() {
        instance("lev4", List.of(5.803, 5.803, 6.0), List.of(5.423, 5.423, 6.6));
        Summary.Performance rival = summary(0).instances().get(0).results().get(1);
        assertThat(rival.objectiveGain().orElseThrow().best().orElseThrow()).isCloseTo(6.55, within(0.005));
        assertThat(rival.timeGain().orElseThrow().best().orElseThrow()).isCloseTo(63.31, within(0.005));
        assertThat(rival.objectiveGain().orElseThrow().worst().orElseThrow()).isCloseTo(-10, within(1e-9));
    }

    @Test
    void errorsAreAgainstTheProvedOptimumAndElseAgainstTheBestRun() {
        instance("proved", List.of(11.0, 12.0, NONE), List.of(10.5, 11.0, 11.5));
        record("proved", "optimal", 1, 10);
        instance("open", List.of(20.0, 25.0, 30.0), List.of(20.0, 20.0, 22.0));
        record("open", "feasible", 1, 19);
        Summary summary = summary(0);
        assertThat(summary.instances())
                .extracting(one -> one.reference().orElseThrow())
                .containsExactly(10.0, 20.0);
        assertThat(summary.instances())
                .extracting(Summary.InstanceSummary::proved)
                .containsExactly(true, false);
        Summary.Standing ga = summary.standings().get(0);
        assertThat(ga.feasible()).isEqualTo(5);
        assertThat(ga.averageError().orElseThrow()).isCloseTo((0.1 + 0.2 + 0.25 + 0.5) / 5, within(1e-12));
        assertThat(ga.maximumError()).contains(0.5);
        assertThat(ga.optimalityRate()).contains(1 / 6.0);
        assertThat(ga.meanSeconds().orElseThrow()).isCloseTo(20.06, within(1e-12));
        assertThat(ga.meanRank()).contains(2.0);
        assertThat(summary.pairs()).containsExactly(new Summary.PairTest("ga", "new", 2, 0.5, 0.5, -1));
    }

    @Test
    void evaluationsToTargetAndConvergence() {
        instance("one", List.of(10.0, 10.5, 10.0), List.of(NONE, 11.0, 12.0));
        List<Summary.Performance> results = summary(0).instances().get(0).results();
        assertThat(results.get(0).toTarget())
                .isEqualTo(new Summary.ToTarget(2, Optional.of(20.0), Optional.of((10 + 100 + 30) / 2.0)));
        assertThat(summary(0.06).instances().get(0).results().get(0).toTarget().expectedEvaluations())
                .contains(20.0);
        assertThat(results.get(1).convergence())
                .containsExactly(
                        new Summary.Checkpoint(1, 22, 24, Optional.empty()),
                        new Summary.Checkpoint(20, 11, 24, Optional.empty()),
                        new Summary.Checkpoint(32, 11, 12, Optional.empty()),
                        new Summary.Checkpoint(100, 11, 12, Optional.empty()));
    }

    @Test
    void aLuckyRunAmongFailuresDoesNotRankFirst() {
        instance("one", List.of(1.0, NONE, NONE), List.of(5.0, 5.0, 5.0));
        instance("two", List.of(NONE, NONE, NONE), List.of(5.0, NONE, 5.0));
        assertThat(summary(0).standings())
                .extracting(one -> one.meanRank().orElseThrow())
                .containsExactly(2.0, 1.0);
    }

    @Test
    void reliabilitiesThatRoundToOneStillRank() {
        probability = true;
        instance("one", List.of(3e-20, 4e-20, 5e-20), List.of(1e-20, 1e-20, 2e-20));
        instance("two", List.of(3e-20, 4e-20, 5e-20), List.of(1e-20, 1e-20, 2e-20));
        Summary summary = summary(0);
        assertThat(summary.standings())
                .extracting(one -> one.optimalityRate().orElseThrow())
                .containsExactly(0.0, 2 / 3.0);
        assertThat(summary.standings())
                .extracting(one -> one.meanRank().orElseThrow())
                .containsExactly(2.0, 1.0);
        assertThat(summary.instances().get(0).pairs().get(0).effect()).isEqualTo(-1);
    }

    @Test
    void aStudyWithNoRunsYetHasASummary() {
        instance("one", List.of(), List.of());
        Summary summary = summary(0);
        assertThat(new SummaryTables(summary).heading().get(1)).contains("so far 0 of 6 runs");
        assertThat(summary.friedman()).isEmpty();
    }
}
