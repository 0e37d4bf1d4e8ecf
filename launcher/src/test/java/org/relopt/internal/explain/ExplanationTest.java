package org.relopt.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.TooLargeException;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;
import org.relopt.error.PluginException;
import org.relopt.internal.output.Json;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.results.NamedDesign;
import org.relopt.internal.solving.OpenInstance;

class ExplanationTest {
    private static final Goal WITHIN_TWELVE = Goal.maximize("reliability").atMost("cost", 12);

    private final Shelves model = new Shelves();

    private Explanation explain(Goal goal, int... units) {
        OpenInstance<int[]> open = model.opened(goal);
        return DesignAnalysis.explain(open, open.evaluate(units));
    }

    private static List<Change> changes(Explanation explanation, String kind) {
        return explanation.changes().groups().stream()
                .filter(group -> group.kind().equals(kind))
                .flatMap(group -> group.changes().stream())
                .toList();
    }

    private static List<String> told(Explanation explanation, String kind) {
        return changes(explanation, kind).stream()
                .map(change -> change.edits().describe())
                .toList();
    }

    private void lend(PartRisk... parts) {
        model.explainer = Optional.of(new Explainer<>() {
            @Override
            public List<Table> tables(int[] genome) {
                throw new TooLargeException("too many amounts");
            }

            @Override
            public List<PartRisk> parts(int[] genome) {
                return List.of(parts);
            }
        });
    }

    @Test
    void aModelWithoutAnExplainerOrNumberedMovesStillGetsItsChanges() {
        Explanation explanation = explain(WITHIN_TWELVE, 1, 2, 2);
        assertThat(explanation.omissions()).singleElement().asString().contains("offers no distributions");
        assertThat(explanation.changes().complete()).isFalse();
        assertThat(explanation.changes().examined()).isEqualTo(5);
        assertThat(told(explanation, "better")).containsExactly("shelf 1: units 1 → 2");
        assertThat(told(explanation, "slack")).containsExactly("shelf 3: units 2 → 1", "shelf 2: units 2 → 1");
    }

    @Test
    void anOptimumShowsWhatWouldGainMostAndWhatThatCosts() {
        Explanation explanation = explain(WITHIN_TWELVE, 2, 2, 2);
        assertThat(changes(explanation, "better")).isEmpty();
        Change gain = changes(explanation, "gain").get(0);
        assertThat(gain.edits().describe()).isEqualTo("shelf 1: units 2 → 3");
        assertThat(gain.effects().get(0).difference()).isCloseTo(0.125 * 0.75 * 0.75, withinPercentage(1e-9));
        assertThat(gain.effects().get(1)).isEqualTo(new Change.Effect("cost", 13, 1));
        assertThat(gain.missed()).containsExactly("cost");
    }

    @Test
    void aDesignThatMissesALimitIsLedTowardsIt() {
        assertThat(changes(explain(WITHIN_TWELVE, 2, 2, 3), "better"))
                .extracting(change -> change.effects().get(1).value())
                .containsExactly(12.0, 13.0, 14.0);
    }

    @Test
    void aGainBeyondTheDigitsOfAReliabilityIsStillSeen() {
        Change best = changes(explain(Goal.maximize("reliability"), 80, 70, 80), "better")
                .get(0);
        assertThat(best.edits().describe()).isEqualTo("shelf 2: units 70 → 71");
        assertThat(best.effects().get(0).difference()).isCloseTo(Math.pow(0.5, 71), withinPercentage(1e-6));
    }

    @Test
    void aDesignOutsideTheSearchSpaceGetsNoChanges() {
        Explanation explanation = explain(WITHIN_TWELVE, 500, 1, 1);
        assertThat(explanation.changes().groups()).isEmpty();
        assertThat(explanation.omissions()).anyMatch(sentence -> sentence.contains("outside the space"));
    }

    @Test
    void whatIsTooLargeIsLeftOutAndJsonHasNoNaN() {
        lend(new PartRisk("spare", 0.5, 0, 0), new PartRisk("sure", 0, 1, 0));
        Explanation explanation = explain(WITHIN_TWELVE, 1, 1, 1);
        assertThat(explanation.omissions()).singleElement().asString().contains("too many amounts");
        assertThat(explanation.importance()).extracting(Importance::part).containsExactly("sure", "spare");
        Evaluation evaluation = new Evaluation(
                model.opened(WITHIN_TWELVE).subject(), List.of(new NamedDesign("", explanation.design())), List.of());
        assertThat(Json.compact(new ExplainedDesign(evaluation, explanation).toMap()))
                .contains("\"criticality\":null,\"achievementWorth\":\"Infinity\",\"reductionWorth\":null");
    }

    @Test
    void aRiskThatIsNoProbabilityIsTheModelsFault() {
        lend(new PartRisk("odd", Double.NaN, 1, 0));
        assertThatThrownBy(() -> explain(WITHIN_TWELVE, 1, 1, 1))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("shelves", "NaN", "odd");
    }
}
