package org.relopt.importer.internal.openpsa;

import static org.relopt.importer.internal.openpsa.Expressions.requireArguments;

import org.relopt.importer.internal.common.Element;

/** The format's built-in laws: the probability that a part is down at a time, which is the last argument. */
final class Laws {
    private Laws() {}

    static double probability(Element law, double[] a) {
        for (double argument : a) {
            if (argument < 0) {
                throw law.refusal("<" + law.tag() + "> has the argument " + argument + "; none may be negative");
            }
        }
        return switch (law.tag()) {
            case "exponential" -> {
                requireArguments(law, 2, 4);
                yield a.length == 2 ? byThen(a[0], a[1]) : repairable(law, a[0], a[1], a[2], a[3]);
            }
            case "GLM" -> {
                requireArguments(law, 4);
                yield repairable(law, a[0], a[1], a[2], a[3]);
            }
            case "Weibull" -> {
                requireArguments(law, 4);
                if (a[0] == 0 || a[1] == 0) {
                    throw law.refusal(
                            "<Weibull> has the scale " + a[0] + " and the shape " + a[1] + "; make both above 0");
                }
                yield a[3] <= a[2] ? 0 : -Math.expm1(-Math.pow((a[3] - a[2]) / a[0], a[1]));
            }
            default -> {
                requireArguments(law, 4, 5, 11);
                yield PeriodicTest.of(law, a).downAt(a[a.length - 1]);
            }
        };
    }

    /** 1 − e^(−rate·time). */
    static double byThen(double rate, double time) {
        return time == 0 ? 0 : -Math.expm1(-rate * time);
    }

    /** γ·e^(−(λ + μ)t) + λ / (λ + μ)·(1 − e^(−(λ + μ)t)). */
    private static double repairable(Element law, double onDemand, double failure, double repair, double time) {
        requireProbability(law, "failure on demand", onDemand);
        double both = failure + repair;
        return both == 0 ? onDemand : onDemand * Math.exp(-both * time) + failure / both * byThen(both, time);
    }

    static void requireProbability(Element law, String what, double value) {
        if (value > 1) {
            throw law.refusal("<" + law.tag() + "> has " + value + " as its probability of " + what + "; give 0 to 1");
        }
    }
}
