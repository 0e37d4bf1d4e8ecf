package org.relopt.internal.input.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void shortDecimalsAreRoundedAsLongOnesAre() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            long digits = random.nextLong(1L << random.nextInt(1, 56));
            String text = BigDecimal.valueOf(digits, random.nextInt(15)).toPlainString();
            assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
        }
    }
}
