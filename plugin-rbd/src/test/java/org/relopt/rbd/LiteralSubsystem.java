package org.relopt.rbd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.WeibullDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.relopt.rbd.RbdInstance.Subsystem;

/** One subsystem as the manual words it: every state of its units is listed, and a Markov chain is a dense matrix. */
final class LiteralSubsystem {
    /** A unit or a common cause; {@code units} is 0 for a cause. */
    private record Item(Component row, double share, int units) {}

    private final Subsystem rule;
    private final List<Item> items = new ArrayList<>();
    private final int units;
    private final boolean isChain;

    LiteralSubsystem(Subsystem rule, List<Component> rows, int[] counts) {
        this.rule = rule;
        units = Arrays.stream(counts).sum();
        for (int version = 0; version < counts.length; version++) {
            double beta = counts[version] > 1 ? rows.get(version).commonCause().orElse(0.0) : 0;
            if (counts[version] > 0) {
                items.add(new Item(rows.get(version), beta, 0));
            }
            for (int unit = 0; unit < counts[version]; unit++) {
                items.add(new Item(rows.get(version), 1 - beta, 1));
            }
        }
        isChain = units >= rule.required()
                && (rule.crews().isPresent() || items.get(0).row.standby().isPresent());
    }

    double down(boolean mission, double time) {
        if (isChain) {
            double chain = mission ? chainDownOnMission(time) : 1 - upShare(steadyState());
            return 1 - (1 - chain) * (1 - down(items.get(0), mission, time));
        }
        double[] downs =
                items.stream().mapToDouble(item -> down(item, mission, time)).toArray();
        double total = 0;
        for (int failed = 0; failed < 1 << items.size(); failed++) {
            total += works(failed) ? 0 : LiteralRbd.probability(failed, downs);
        }
        return total;
    }

    /** How often it goes down in an hour. */
    double frequency() {
        if (isChain) {
            double[] steady = steadyState();
            RealMatrix rates = generator(true, true);
            double flow = 0;
            for (int from = 0; from <= units - rule.required(); from++) {
                for (int to = units - rule.required() + 1; to <= units; to++) {
                    flow += steady[from] * rates.getEntry(from, to);
                }
            }
            return (flow + upShare(steady) * rate(items.get(0))) * (1 - down(items.get(0), false, 0));
        }
        double[] downs =
                items.stream().mapToDouble(item -> down(item, false, 0)).toArray();
        double total = 0;
        for (int failed = 0; failed < 1 << items.size(); failed++) {
            for (int next = 0; next < items.size(); next++) {
                if (works(failed) && !works(failed | 1 << next)) {
                    total += LiteralRbd.probability(failed, downs) * rate(items.get(next));
                }
            }
        }
        return total;
    }

    private boolean works(int failed) {
        int working = 0;
        boolean struck = false;
        for (int index = 0; index < items.size(); index++) {
            boolean down = (failed >> index & 1) == 1;
            struck = items.get(index).units == 0 ? down : struck;
            working += down || struck ? 0 : items.get(index).units;
        }
        return working >= rule.required();
    }

    private static RealDistribution life(Component row, int lives) {
        return row.life().orElseThrow() == Component.Life.GAMMA
                ? new GammaDistribution(
                        lives * row.shape().orElseThrow(), row.scale().orElseThrow())
                : new WeibullDistribution(row.shape().orElseThrow(), row.scale().orElseThrow());
    }

    private static double rate(Item item) {
        Component row = item.row;
        return item.share
                * row.failureRate()
                        .orElseGet(() ->
                                1 / row.mtbf().orElseGet(() -> life(row, 1).getNumericalMean()));
    }

    private static double down(Item item, boolean mission, double time) {
        Component row = item.row;
        if (row.failureProbability().isPresent()) {
            return item.share * row.failureProbability().get();
        }
        if (mission) {
            return row.life().isPresent()
                    ? 1 - Math.pow(1 - life(row, 1).cumulativeProbability(time), item.share)
                    : 1 - Math.exp(-rate(item) * time);
        }
        double mttr = row.mttr().orElseThrow();
        if (row.testInterval().isPresent()) {
            return 1
                    - Math.exp(-rate(item)
                            * ((1 - row.coverage().orElse(0.0))
                                            * (time % row.testInterval().get())
                                    + mttr));
        }
        return rate(item) * mttr / (1 + rate(item) * mttr);
    }

    private double chainDownOnMission(double time) {
        Component row = items.get(0).row;
        double sound = row.switchReliability().orElse(1.0);
        if (row.life().isPresent()) {
            double start = row.startProbability().orElse(1.0);
            double down = 0;
            for (int starts = 0; starts < 1 << (units - 1); starts++) {
                int started = Integer.bitCount(starts);
                down += Math.pow(start, started)
                        * Math.pow(1 - start, units - 1 - started)
                        * life(row, started + 1).cumulativeProbability(time);
            }
            return sound * down + (1 - sound) * life(row, 1).cumulativeProbability(time);
        }
        return 1
                - sound * upShare(exponential(generator(false, true), time))
                - (1 - sound) * upShare(exponential(generator(false, false), time));
    }

    private RealMatrix generator(boolean repairs, boolean switches) {
        Component row = items.get(1).row;
        double rate = rate(items.get(1));
        double start = switches ? row.startProbability().orElse(1.0) : 0;
        RealMatrix rates = MatrixUtils.createRealMatrix(units + 1, units + 1);
        for (int failed = 0; failed <= units; failed++) {
            int atWork = Math.min(rule.required(), units - failed);
            int waiting = units - failed - atWork;
            for (int duds = 0; duds <= waiting && atWork > 0; duds++) {
                rates.addToEntry(
                        failed,
                        failed + 1 + duds,
                        atWork * rate * Math.pow(1 - start, duds) * (duds < waiting ? start : 1));
            }
            if (waiting > 0) {
                rates.addToEntry(
                        failed, failed + 1, waiting * rate * row.standby().orElse(1.0));
            }
            if (repairs && failed > 0) {
                rates.addToEntry(
                        failed,
                        failed - 1,
                        Math.min(failed, rule.crews().orElse(units))
                                / row.mttr().orElseThrow());
            }
            rates.setEntry(failed, failed, -Arrays.stream(rates.getRow(failed)).sum());
        }
        return rates;
    }

    private double[] steadyState() {
        RealMatrix balance = generator(true, true).transpose();
        balance.setRowVector(0, new ArrayRealVector(units + 1, 1));
        double[] sums = new double[units + 1];
        sums[0] = 1;
        return new LUDecomposition(balance)
                .getSolver()
                .solve(new ArrayRealVector(sums))
                .toArray();
    }

    /** The first row of e^(Qt), by scaling and squaring. */
    private static double[] exponential(RealMatrix rates, double time) {
        int squarings = Math.max(0, Math.getExponent(rates.getNorm1() * time) + 4);
        RealMatrix step = rates.scalarMultiply(Math.scalb(time, -squarings));
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(rates.getRowDimension());
        RealMatrix sum = identity;
        for (int degree = 10; degree > 0; degree--) {
            sum = identity.add(step.multiply(sum).scalarMultiply(1.0 / degree));
        }
        for (; squarings > 0; squarings--) {
            sum = sum.multiply(sum);
        }
        return sum.getRow(0);
    }

    private double upShare(double[] states) {
        return Arrays.stream(states, 0, units - rule.required() + 1).sum();
    }
}
