package org.relopt.optimizer.genitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RankedPopulationTest {
    @Test
    void parentsAreDrawnInProportionToRank() {
        SplittableRandom random = new SplittableRandom(1);
        double[] shares = new double[4];
        for (int draw = 0; draw < 100_000; draw++) {
            shares[RankedPopulation.drawRank(4, random)] += 1e-5;
        }
        assertThat(shares).containsExactly(new double[] {0.4, 0.3, 0.2, 0.1}, within(0.01));
    }
}
