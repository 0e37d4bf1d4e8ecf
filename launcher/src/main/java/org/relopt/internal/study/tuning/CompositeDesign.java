package org.relopt.internal.study.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The face-centred central composite design: the corners of the box, the middle of each face, and its centre. */
final class CompositeDesign {
    private static final int CENTRE_RUNS = 5;

    private CompositeDesign() {}

    /** A value of each factor for each run, in the standard order; 19 runs for three factors. */
    static List<double[]> points(List<Factor> factors) {
        int count = factors.size();
        List<double[]> levels = new ArrayList<>();
        for (int corner = 0; corner < 1 << count; corner++) {
            int bits = corner;
            levels.add(IntStream.range(0, count)
                    .mapToDouble(factor -> (bits >> factor & 1) == 0 ? -1 : 1)
                    .toArray());
        }
        for (int face = 0; face < 2 * count; face++) {
            double[] level = new double[count];
            level[face / 2] = face % 2 == 0 ? -1 : 1;
            levels.add(level);
        }
        for (int run = 0; run < CENTRE_RUNS; run++) {
            levels.add(new double[count]);
        }
        return levels.stream()
                .map(level -> IntStream.range(0, count)
                        .mapToDouble(at -> factors.get(at).valueAt(level[at]))
                        .toArray())
                .toList();
    }
}
