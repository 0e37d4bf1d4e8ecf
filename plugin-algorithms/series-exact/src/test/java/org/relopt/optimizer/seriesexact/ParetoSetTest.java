package org.relopt.optimizer.seriesexact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParetoSetTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void keepsExactlyTheFirstOfEachVectorThatNoOtherBeats() {
        for (int run = 0; run < 500; run++) {
            int length = random.nextInt(6);
            int spread = random.nextInt(2, 40);
            List<double[]> offers = Stream.generate(() -> tradeOff(length, spread))
                    .limit(random.nextInt(1, 150))
                    .toList();
            ParetoSet set = new ParetoSet();
            for (int index = 0; index < offers.size(); index++) {
                set.offer(new int[] {index}, offers.get(index));
            }
            assertThat(set.members().stream().map(member -> member.choice()[0]).sorted())
                    .containsExactlyElementsOf(IntStream.range(0, offers.size())
                            .filter(index -> !isBeaten(index, offers))
                            .boxed()
                            .toList());
        }
    }

    /** Whole values with many ties, of which the last tends to fall as the first rises. */
    private double[] tradeOff(int length, int spread) {
        double[] values = random.ints(length, 0, spread).asDoubleStream().toArray();
        if (length > 1) {
            values[length - 1] -= random.nextInt(1, 4) * values[0];
        }
        return values;
    }

    private static boolean isBeaten(int index, List<double[]> offers) {
        return IntStream.range(0, offers.size())
                .anyMatch(other -> ParetoSet.isNoWorse(offers.get(other), offers.get(index))
                        && (other < index || !Arrays.equals(offers.get(other), offers.get(index))));
    }
}
