package org.relopt.rbd.internal.evaluate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.relopt.api.TooLargeException;
import org.relopt.rbd.internal.redundancy.Instants;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Plant;
import org.relopt.rbd.internal.unit.Unit;

/**
 * The instants whose weighted sum is a long-run mean. The proof tests repeat after the least common multiple of their
 * intervals, and between two tests the system's state is smooth, so each such stretch gets a Gauss-Legendre rule.
 */
final class TestCycle {
    private static final int MOST_INSTANTS = 4_000_000;
    private static final int MOST_IN_A_STRETCH = 2_000;

    /** For each interval: the most units tested at it, and their rate of hidden failures. */
    private final TreeMap<Double, double[]> loads = new TreeMap<>();

    private final Map<Integer, double[][]> rules = new HashMap<>();

    private TestCycle(Plant plant) {
        for (Group group : plant.groups) {
            for (int version = 0; version < group.units().size(); version++) {
                Unit unit = group.units().get(version);
                double hidden =
                        unit.law() == Unit.Law.TESTED ? group.most(version) * unit.rate() * (1 - unit.coverage()) : 0;
                if (hidden > 0) {
                    double[] load = loads.computeIfAbsent(unit.testInterval(), interval -> new double[2]);
                    load[0] += group.most(version);
                    load[1] += hidden;
                }
            }
        }
    }

    /** They serve every design. With no proof tests there is one. */
    static Instants of(Plant plant) {
        TestCycle cycle = new TestCycle(plant);
        return cycle.loads.isEmpty() ? new Instants(false, new double[] {0}, new double[] {1}) : cycle.instants();
    }

    private Instants instants() {
        double period = period();
        double[] intervals = loads.keySet().stream().mapToDouble(each -> each).toArray();
        double[][] load = loads.values().toArray(double[][]::new);
        long[] done = new long[intervals.length];
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        double rounding = 1e-11 * period;
        int size = 0;
        for (double start = 0; start < period - rounding; ) {
            double end = period;
            for (int test = 0; test < intervals.length; test++) {
                end = Math.min(end, (done[test] + 1) * intervals[test]);
            }
            // No term of the failure probability changes faster than e^(growth·s) does for s from 0 to 1.
            double growth = 0;
            for (int test = 0; test < intervals.length; test++) {
                growth += (end - start) * (load[test][0] / (end - done[test] * intervals[test]) + load[test][1]);
                done[test] += (done[test] + 1) * intervals[test] < end + rounding ? 1 : 0;
            }
            // The error of n points is then about e^(−4n² / growth).
            double points = Math.ceil(3 + 3 * Math.sqrt(growth));
            if (points > MOST_IN_A_STRETCH) {
                throw new TooLargeException("the mean between two proof tests needs more than " + MOST_IN_A_STRETCH
                        + " instants, as failureRate × testInterval is so large; check the units of the two");
            }
            for (double[] point : rules.computeIfAbsent((int) points, GaussLegendre::rule)) {
                times.add(start + point[0] * (end - start));
                weights.add(point[1] * (end - start) / period);
            }
            size += (int) points;
            if (size > MOST_INSTANTS) {
                throw tooLong();
            }
            start = end;
        }
        return new Instants(false, times.build().toArray(), weights.build().toArray());
    }

    private double period() {
        double shortest = loads.firstKey();
        BigInteger multiple = BigInteger.ONE;
        for (double interval : loads.keySet()) {
            BigInteger numerator = BigInteger.valueOf(numerator(interval / shortest));
            multiple = multiple.multiply(numerator).divide(multiple.gcd(numerator));
        }
        if (multiple.doubleValue() > MOST_INSTANTS / 4.0) {
            throw tooLong();
        }
        return multiple.doubleValue() * shortest;
    }

    /** The least p for which a ratio is p / q, but for rounding. */
    private long numerator(double ratio) {
        for (int q = 1; q * ratio <= MOST_INSTANTS; q++) {
            if (Math.abs(q * ratio - Math.rint(q * ratio)) <= 1e-13 * q * ratio) {
                return Math.round(q * ratio);
            }
        }
        throw tooLong();
    }

    private TooLargeException tooLong() {
        String intervals = loads.keySet().stream()
                .limit(10)
                .map(interval ->
                        BigDecimal.valueOf(interval).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(", "));
        return new TooLargeException(
                "the proof tests every " + intervals + " hours take so long to fall together again"
                        + " that their mean needs more than 4,000,000 instants; round each testInterval to a multiple of the shortest");
    }
}
