package org.relopt.complexnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.complexnet.Instances.BRIDGE_5;
import static org.relopt.complexnet.Instances.BRIDGE_7;
import static org.relopt.complexnet.Instances.COMPOSITE;
import static org.relopt.complexnet.Instances.MOST_RELIABLE;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.complexnet.internal.ComplexNetProblem;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.literal.LiteralComplexNet;

class PaperTest {
    private static final Goal COMPOSITE_GOAL = MOST_RELIABLE.atMost("cost", 132).atMost("weight", 341);

    private static void assertPublished(ComplexNetInstance instance, double reliability, double cost, int... units) {
        double[] values = Instances.values(instance, units);
        assertThat(values[Components.RELIABILITY]).isCloseTo(reliability, within(5e-7));
        assertThat(values[Components.FIRST_RESOURCE]).isEqualTo(cost);
        assertThat(new LiteralComplexNet(instance).reliability(units)).isCloseTo(reliability, within(5e-7));
    }

    @Test
    void publishedDesignsHaveThePublishedValues() {
        assertPublished(COMPOSITE, 0.989612, 80, 3, 1, 2, 1);
        assertPublished(BRIDGE_5, 0.999546, 290, 4, 11, 1, 1, 1);
        assertPublished(BRIDGE_5, 0.999293, 257, 3, 7, 3, 1, 1);
        assertPublished(BRIDGE_5, 0.997432, 290, 2, 61, 6, 1, 1);
        assertPublished(BRIDGE_5, 0.999514, 290, 3, 16, 6, 1, 1);
        assertPublished(BRIDGE_7, 0.971495, 793, 3, 1, 1, 4, 1, 3, 3);
    }

    @Test
    void capsAreWhatTheLimitsAllow() {
        assertThat(new ComplexNetProblem(BRIDGE_5, MOST_RELIABLE.atMost("cost", 290)).caps)
                .containsExactly(4, 146, 19, 3, 5);
        assertThat(new ComplexNetProblem(COMPOSITE, COMPOSITE_GOAL).caps).containsExactly(3, 1, 6, 2);
        assertThat(new ComplexNetProblem(BRIDGE_5, MOST_RELIABLE).caps).containsOnly(30);
    }

    @Test
    void publishedDesignsAreOptimal() {
        assertThat(new TreeWalk(COMPOSITE, COMPOSITE_GOAL).best()).containsExactly(3, 1, 2, 1);
        assertThat(new TreeWalk(BRIDGE_5, MOST_RELIABLE.atMost("cost", 290)).best())
                .containsExactly(4, 11, 1, 1, 1);
        assertThat(new TreeWalk(BRIDGE_7, MOST_RELIABLE.atMost("cost", 794)).best())
                .containsExactly(3, 1, 1, 4, 1, 3, 3);
    }

    @Test
    void generatedInstancesFollowEquationTen() {
        for (int size = 1; size <= 40; size++) {
            var generated = new ComplexNetModel()
                    .generate(size, new SplittableRandom(size))
                    .orElseThrow();
            var components = generated.instance().components();
            assertThat(components)
                    .hasSize(size)
                    .allSatisfy(unit -> assertThat(unit.reliability()).isBetween(0.6, 0.85));
            assertThat(generated.goal().limits().size()).isIn(1, 5);
            for (Limit limit : generated.goal().limits()) {
                double once = components.stream()
                        .mapToDouble(unit -> unit.uses().get(limit.metric()))
                        .sum();
                assertThat(limit.max()).isBetween(Math.floor(1.5 * once), 3.5 * once);
            }
            assertThat(new ComplexNetProblem(generated.instance(), generated.goal())
                            .diagram()
                            .depth())
                    .as("subsystems that matter")
                    .isEqualTo(size);
        }
    }
}
