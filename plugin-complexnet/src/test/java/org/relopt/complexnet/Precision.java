package org.relopt.complexnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Comparison by relative error, so that a tiny probability is held to as many digits as a large one. */
final class Precision {
    private Precision() {}

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-12 * expected));
    }
}
