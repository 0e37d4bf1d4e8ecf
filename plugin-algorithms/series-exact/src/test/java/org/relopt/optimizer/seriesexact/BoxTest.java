package org.relopt.optimizer.seriesexact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BoxTest {
    private static final double LOST = Levels.CERTAIN_FAILURE;
    private final Levels levels = new Levels(new double[] {0.7, 0.25, 0.05});

    private Core oneStage(double[]... hazards) {
        Option[] options = new Option[hazards.length];
        for (int index = 0; index < options.length; index++) {
            options[index] = new Option(new int[] {index}, hazards[index]);
        }
        return new Core(new Option[][] {options}, 0, levels);
    }

    @Test
    void aDesignThatMeetsTheCapExactlyLiesInTheBoxAndUnderTheChords() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            double scale = Math.pow(10, random.nextDouble(-20, 2.5));
            double[] design = random.doubles(3, 0, scale).sorted().toArray();
            Core core = oneStage(design, random.doubles(3, 0, scale).sorted().toArray(), new double[] {0, LOST, LOST});
            Box box = new Box(levels, true);

            assertThat(box.fit(core, levels.combine(design, 0))).isTrue();
            assertThat(ParetoSet.isNoWorse(box.low, design) && ParetoSet.isNoWorse(design, box.high))
                    .isTrue();
            assertThat(Listing.price(box.slopes, design)).isLessThanOrEqualTo(box.linearCap() * (1 + 1e-13));
        }
    }

    @Test
    void levelsStillRiseWhenOneIsLost() {
        Box box = new Box(levels, true);
        box.narrow(1, LOST, Double.POSITIVE_INFINITY);

        Core core =
                box.dropLostLevels(oneStage(new double[] {0.1, 0.2, 0.3}, new double[] {0.05, LOST, LOST}), () -> {});

        assertThat(core.hasRisingLevels()).isTrue();
        assertThat(core.options[0]).singleElement().extracting(Option::values).isEqualTo(new double[] {0.05, LOST, LOST
        });
    }
}
