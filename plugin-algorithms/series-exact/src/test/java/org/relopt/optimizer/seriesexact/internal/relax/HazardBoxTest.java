package org.relopt.optimizer.seriesexact.internal.relax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.ParetoSet;
import org.relopt.optimizer.seriesexact.internal.formulate.Levels;
import org.relopt.optimizer.seriesexact.internal.formulate.Option;

class HazardBoxTest {
    private static final double LOST = Hazards.CERTAIN_FAILURE;
    private final Levels levels = new Levels(new double[] {0.7, 0.25, 0.05});

    private Subproblem oneStage(double[]... hazards) {
        Option[] options = new Option[hazards.length];
        for (int index = 0; index < options.length; index++) {
            options[index] = new Option(new int[] {index}, hazards[index]);
        }
        return new Subproblem(new Option[][] {options}, 0, levels);
    }

    @Test
    void aDesignThatMeetsTheCapExactlyLiesInTheBoxAndUnderTheChords() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            double scale = Math.pow(10, random.nextDouble(-20, 2.5));
            double[] design = random.doubles(3, 0, scale).sorted().toArray();
            Subproblem subproblem =
                    oneStage(design, random.doubles(3, 0, scale).sorted().toArray(), new double[] {0, LOST, LOST});
            HazardBox box = new HazardBox(levels, true);

            assertThat(box.fit(subproblem, new double[] {levels.combine(0, design, 0)}))
                    .isTrue();
            assertThat(ParetoSet.isNoWorse(box.low, design) && ParetoSet.isNoWorse(design, box.high))
                    .isTrue();
            assertThat(LagrangePrices.dot(box.slopes[0], design)).isLessThanOrEqualTo(box.linearCaps[0] * (1 + 1e-13));
        }
    }

    @Test
    void levelsStillRiseWhenOneIsLost() {
        HazardBox box = new HazardBox(levels, true);
        box.narrow(1, LOST, Double.POSITIVE_INFINITY);

        Subproblem subproblem =
                box.dropLostLevels(oneStage(new double[] {0.1, 0.2, 0.3}, new double[] {0.05, LOST, LOST}), () -> {});

        assertThat(subproblem.hasRisingLevels()).isTrue();
        assertThat(subproblem.options[0])
                .singleElement()
                .extracting(Option::values)
                .isEqualTo(new double[] {0.05, LOST, LOST});
    }
}
