package org.relopt.rbd.internal.evaluate;

import java.util.stream.IntStream;
import org.relopt.rbd.internal.redundancy.Instants;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Plant;
import org.relopt.rbd.internal.unit.Life;
import org.relopt.rbd.internal.unit.Unit;

/**
 * The instants for MTTF = ∫ R(t) dt: the trapezoidal rule in u, where t = τ·exp(u − e^(−u)) (Takahasi and Mori 1974).
 * Its error falls exponentially with the step. Each <em>stage</em> halves the step of the one before and adds only the
 * new instants, so I(stage) = I(stage − 1) / 2 + its own sum. The last stage is fine enough for every design.
 */
public final class LifeIntegral {
    /** There t / τ is e^(−58). */
    private static final double FIRST_U = -4;

    private final double origin;
    private final double coarsestStep;
    private final int coarsestSteps;
    private final int stages;

    LifeIntegral(Plant plant) {
        double units = Math.max(1, plant.groups.stream().mapToLong(Group::most).sum());
        double earliest = Double.POSITIVE_INFINITY;
        double sharpness = 1;
        for (Unit unit : plant.units()) {
            double time = unit.life().mean();
            while (time < Double.POSITIVE_INFINITY && units * unit.life().hazard(1, time) > 1) {
                time /= 2;
            }
            earliest = Math.min(earliest, time);
            sharpness = Math.max(sharpness, sharpness(unit.life()));
        }
        origin = earliest < Double.POSITIVE_INFINITY ? earliest : 1;
        double range = 1;
        for (Group group : plant.groups) {
            for (int version = 0; version < group.units().size(); version++) {
                Unit unit = group.units().get(version);
                if (unit.life().mean() < Double.POSITIVE_INFINITY) {
                    // Far enough for t·R(t) to be negligible even beside τ.
                    double spread = StrictMath.log(unit.horizon(group.most(version), 40)) - StrictMath.log(origin);
                    double last = unit.horizon(group.most(version), 40 + spread + StrictMath.log(units));
                    range = Math.max(range, StrictMath.log(Math.min(last, 1e300)) - StrictMath.log(origin) + 1);
                }
            }
        }
        // A system of n units goes from up to down within about 1 / √n in ln t.
        double finest = Math.min(0.2, 0.6 / Math.sqrt(units)) / sharpness;
        stages = 1 + Math.getExponent(0.8 / finest);
        coarsestStep = Math.scalb(finest, stages - 1);
        coarsestSteps = (int) Math.ceil((range - FIRST_U) / coarsestStep);
    }

    /** How much more narrowly than an exponential life it is spread in ln t. */
    private static double sharpness(Life life) {
        if (life instanceof Life.Weibull weibull) {
            return weibull.shape();
        }
        return life instanceof Life.Gamma gamma ? Math.sqrt(gamma.shape()) : 1;
    }

    int stages() {
        return stages;
    }

    /** The instants that a stage adds. */
    Instants stage(int stage) {
        return instants(stage, stage == 0 ? 1 : 2);
    }

    /** The number of instants in all stages. */
    public long size() {
        return (long) coarsestSteps << (stages - 1);
    }

    /** The instants of all stages as one rule. */
    public Instants whole() {
        return instants(stages - 1, 1);
    }

    private Instants instants(int stage, int stride) {
        double step = Math.scalb(coarsestStep, -stage);
        int size = (coarsestSteps << stage) / stride;
        double[] times = new double[size];
        double[] weights = new double[size];
        IntStream.range(0, size).forEach(index -> {
            double u = FIRST_U + (index * stride + stride - 1) * step;
            times[index] = StrictMath.exp(StrictMath.log(origin) + u - StrictMath.exp(-u));
            weights[index] = step * times[index] * (1 + StrictMath.exp(-u));
        });
        return new Instants(true, times, weights);
    }
}
