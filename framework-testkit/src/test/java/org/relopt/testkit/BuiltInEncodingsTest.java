package org.relopt.testkit;

import java.util.List;
import org.relopt.api.Encoding;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.api.encoding.MixedVector;
import org.relopt.api.encoding.Permutation;

class BuiltInEncodingsTest extends EncodingContract {
    @Override
    protected List<Encoding<?>> encodings() {
        return List.of(
                Permutation.of(1),
                MixedVector.builder().build(),
                MixedVector.builder().real(2, 2).choice(1).build(),
                MixedVector.builder().integer(-2, 3).choice(4).real(0.5, 0.5).build(),
                MixedVector.builder()
                        .real(-1, 1e-3)
                        .integer(Integer.MIN_VALUE, Integer.MAX_VALUE)
                        .choice(3)
                        .build(),
                Permutation.of(6),
                Permutation.ofKinds(0, 1, 1, 2, 2, 2),
                IntegerVector.builder().build(),
                IntegerVector.builder().count(3, 3).build(),
                IntegerVector.builder().count(1, 4).choice(0, 1).choice(2, 5, 9).build(),
                IntegerVector.builder()
                        .group(1, 4, true)
                        .count(0, 3, 50)
                        .count(0, 4, 20)
                        .endGroup()
                        .group(2, 5, false)
                        .count(0, 5)
                        .count(0, 2)
                        .endGroup()
                        .build());
    }
}
