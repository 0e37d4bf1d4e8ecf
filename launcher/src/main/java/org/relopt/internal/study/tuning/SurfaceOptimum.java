package org.relopt.internal.study.tuning;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Finds where a surface is best within the factors' ranges. It may be a saddle, so the climb starts from every corner. */
final class SurfaceOptimum {
    /** Fractional factors move on a grid of so many steps from the centre to each end. */
    private static final double STEPS = 500;

    private SurfaceOptimum() {}

    static double[] of(Surface surface, boolean maximizes) {
        List<Factor> factors = surface.factors();
        double sign = maximizes ? 1 : -1;
        double[] best = IntStream.range(0, factors.size())
                .mapToDouble(at -> factors.get(at).valueAt(0))
                .toArray();
        for (double[] point : CompositeDesign.points(factors)) {
            for (boolean moved = true; moved; ) {
                moved = false;
                for (int factor = 0; factor < point.length; factor++) {
                    moved |= climb(surface, sign, point, factor);
                }
            }
            best = sign * surface.predict(point) > sign * surface.predict(best) ? point : best;
        }
        return best;
    }

    /** Along one factor the surface is a parabola, so its best is at the vertex or at an end. */
    private static boolean climb(Surface surface, double sign, double[] point, int index) {
        Factor factor = surface.factors().get(index);
        DoubleUnaryOperator height = value -> {
            double[] moved = point.clone();
            moved[index] = value;
            return sign * surface.predict(moved);
        };
        double low = height.applyAsDouble(factor.low());
        double high = height.applyAsDouble(factor.high());
        double bend = low + high - 2 * height.applyAsDouble(factor.centre());
        double vertex = bend < 0 ? Math.max(-1, Math.min(1, (low - high) / (2 * bend))) : 0;
        double before = point[index];
        for (double level : new double[] {-1, 1, Math.rint(vertex * STEPS) / STEPS}) {
            double value = factor.valueAt(level);
            if (height.applyAsDouble(value) > height.applyAsDouble(point[index])) {
                point[index] = value;
            }
        }
        return point[index] != before;
    }
}
