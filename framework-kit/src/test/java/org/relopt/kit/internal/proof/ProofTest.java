package org.relopt.kit.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProofTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void theFilterKeepsTheFirstOfWhatNothingBeats() {
        for (int trial = 0; trial < 300; trial++) {
            int width = trial % 6;
            double[][] offers = new double[40][];
            Arrays.setAll(
                    offers, offer -> random.ints(width, -2, 4).asDoubleStream().toArray());
            ParetoSet<Integer> set = new ParetoSet<>();
            IntStream.range(0, offers.length).forEach(offer -> set.offer(offers[offer], offer));
            List<Integer> expected = IntStream.range(0, offers.length)
                    .filter(own -> IntStream.range(0, offers.length)
                            .noneMatch(other -> ParetoSet.isNoWorse(offers[other], offers[own])
                                    && (other < own || !Arrays.equals(offers[other], offers[own]))))
                    .boxed()
                    .toList();
            assertThat(set.items()).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void aTableBoundsEveryDesignAndIsExactForWholeUses() {
        for (int trial = 0; trial < 100; trial++) {
            boolean whole = trial % 2 == 0;
            double[][] uses = new double[4][];
            double[][] losses = new double[4][];
            Arrays.setAll(
                    uses,
                    stage -> random.doubles(3, -3, 9)
                            .map(use -> whole ? Math.rint(use) : use)
                            .toArray());
            Arrays.setAll(losses, stage -> random.doubles(3, -1, 1).toArray());
            BudgetTable table = new BudgetTable(uses, losses, 20, whole ? 128 : 8, () -> {});
            List<double[]> designs = new ArrayList<>();
            for (int code = 0; code < 81; code++) {
                double[] sums = new double[2];
                for (int stage = 0, rest = code; stage < 4; stage++, rest /= 3) {
                    sums[0] += uses[stage][rest % 3];
                    sums[1] += losses[stage][rest % 3];
                }
                designs.add(sums);
            }
            for (double[] design :
                    designs.stream().filter(sums -> sums[0] <= 20).toList()) {
                double best = designs.stream()
                        .filter(other -> other[0] <= design[0])
                        .mapToDouble(other -> other[1])
                        .min()
                        .orElseThrow();
                assertThat(table.leastLoss(0, design[0] + 1e-12)).isBetween(whole ? best - 1e-12 : -4, best + 1e-12);
                assertThat(table.leastUse(0, design[1] + 1e-12)).isLessThanOrEqualTo(design[0] + 1e-12);
            }
        }
    }

    @Test
    void pricesRefuteCapsThatNoSingleCapRulesOut() {
        double[][] loads = {{0.9, 0, 0, 0.6}, {0.9, 0, 0, 0.6}, {0.9, 0, 0, 0.6}};
        double[] prices = LagrangePrices.of(loads, 2, () -> {});
        assertThat(3 * Math.min(0.9 * prices[0], 0.6 * prices[1])).isGreaterThan(prices[0] + prices[1]);
    }
}
