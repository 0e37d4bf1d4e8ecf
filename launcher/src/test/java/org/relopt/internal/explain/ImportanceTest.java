package org.relopt.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.relopt.api.explain.PartRisk;

class ImportanceTest {
    @Test
    void partInSeriesWithAnother() {
        // The part fails with 0.1 and the other with 0.2, so the system fails with 0.28.
        Importance part = Importance.of(new PartRisk("a", 0.1, 1, 0.2));
        assertThat(part.birnbaum()).isCloseTo(0.8, withinPercentage(1e-10));
        assertThat(part.criticality()).isCloseTo(0.08 / 0.28, withinPercentage(1e-10));
        assertThat(part.achievementWorth()).isCloseTo(1 / 0.28, withinPercentage(1e-10));
        assertThat(part.reductionWorth()).isCloseTo(1.4, withinPercentage(1e-10));
    }

    @Test
    void partInEveryCutHasAnInfiniteReductionWorth() {
        Importance part = Importance.of(new PartRisk("a", 1e-30, 1e-40, 0));
        assertThat(part.criticality()).isEqualTo(1);
        assertThat(part.achievementWorth()).isCloseTo(1e30, withinPercentage(1e-10));
        assertThat(part.reductionWorth()).isInfinite();
    }

    @Test
    void ratiosOfASystemThatCannotFailAreUndefinedOrInfinite() {
        Importance needed = Importance.of(new PartRisk("a", 0, 1, 0));
        assertThat(needed.birnbaum()).isEqualTo(1);
        assertThat(needed.criticality()).isNaN();
        assertThat(needed.achievementWorth()).isInfinite();
        assertThat(needed.reductionWorth()).isNaN();
        assertThat(Importance.of(new PartRisk("b", 0.5, 0, 0)).achievementWorth())
                .isNaN();
    }

    @Test
    void roundingGivesAnIrrelevantPartNoImportance() {
        assertThat(Importance.of(new PartRisk("a", 0.5, 0.3, 0.1 + 0.2)).birnbaum())
                .isZero();
    }
}
