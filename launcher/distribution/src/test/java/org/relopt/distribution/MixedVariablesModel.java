package org.relopt.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;

/**
 * The five-stage reliability-redundancy benchmark, on an encoding of real and integer variables that has only the
 * required methods. Its three limits are tight and nonlinear, and its best reliability is 0.931682.
 */
public final class MixedVariablesModel implements Model<MixedVariablesModel.Fields, MixedVariablesModel.Row> {
    private static final int STAGES = 5;
    private static final int MOST_UNITS = 10;
    private static final double HIGHEST = 1 - 1e-6;
    private static final double[] VOLUME = {1, 2, 3, 4, 2};
    private static final double[] WEIGHT = {7, 8, 8, 6, 9};
    private static final double[] COST = {2.33e-5, 1.45e-5, 0.541e-5, 8.05e-5, 1.95e-5};

    public record Fields() {}

    public record Row(int units, double reliability) {}

    @Override
    public String id() {
        return "mixed-variables";
    }

    @Override
    public String description() {
        return "Chooses both the number and the reliability of the units in five stages.";
    }

    @Override
    public Class<Fields> instanceType() {
        return Fields.class;
    }

    @Override
    public Class<Row> rowType() {
        return Row.class;
    }

    @Override
    public String example() {
        return """
                model: mixed-variables
                goal: {maximize: reliability, subjectTo: {volume: {max: 110}, cost: {max: 175}, weight: {max: 200}}}
                """;
    }

    @Override
    public Problem<?, Row> open(Fields instance, Goal goal) {
        return new Stages();
    }

    /** A genome holds each stage's units, then their reliability. */
    private static final class Stages implements Problem<double[], Row>, Encoding<double[]> {
        @Override
        public List<Metric> metrics() {
            return Stream.concat(
                            Metric.probabilities("reliability", "unreliability", "every stage works").stream(),
                            Stream.of("volume", "cost", "weight").map(Metric::resource))
                    .toList();
        }

        @Override
        public Encoding<double[]> encoding() {
            return this;
        }

        @Override
        public Evaluator<double[]> evaluator(Set<Metric> wanted) {
            return (genome, values) -> {
                Arrays.fill(values, 0);
                values[0] = 1;
                for (int stage = 0; stage < STAGES; stage++) {
                    double units = genome[2 * stage];
                    double reliability = genome[2 * stage + 1];
                    double fails = Math.pow(1 - reliability, units);
                    double wiring = Math.exp(units / 4);
                    double life = -1000 / Math.log(reliability);
                    values[1] += values[0] * fails;
                    values[0] *= 1 - fails;
                    values[2] += VOLUME[stage] * units * units;
                    values[3] += COST[stage] * life * Math.sqrt(life) * (units + wiring);
                    values[4] += WEIGHT[stage] * units * wiring;
                }
            };
        }

        @Override
        public List<Row> rows(double[] genome) {
            return IntStream.range(0, STAGES)
                    .mapToObj(stage -> new Row((int) genome[2 * stage], genome[2 * stage + 1]))
                    .toList();
        }

        @Override
        public double[] genome(List<Row> rows) {
            return rows.stream()
                    .flatMapToDouble(row -> Arrays.stream(new double[] {row.units(), row.reliability()}))
                    .toArray();
        }

        @Override
        public int length() {
            return 2 * STAGES;
        }

        @Override
        public double[] create() {
            return IntStream.range(0, length()).mapToDouble(Stages::least).toArray();
        }

        private static double least(int position) {
            return position % 2 == 0 ? 1 : 0.5;
        }

        private static double clamp(int position, double value) {
            return Math.max(least(position), Math.min(position % 2 == 0 ? MOST_UNITS : HIGHEST, value));
        }

        @Override
        public void copy(double[] source, double[] target) {
            System.arraycopy(source, 0, target, 0, source.length);
        }

        @Override
        public boolean same(double[] first, double[] second) {
            return Arrays.equals(first, second);
        }

        @Override
        public boolean isValid(double[] genome) {
            return IntStream.range(0, length()).allMatch(at -> genome[at] == clamp(at, genome[at]));
        }

        @Override
        public void randomize(double[] genome, RandomGenerator random) {
            for (int stage = 0; stage < STAGES; stage++) {
                genome[2 * stage] = 1 + random.nextInt(5);
                genome[2 * stage + 1] = 0.5 + (HIGHEST - 0.5) * random.nextDouble();
            }
        }

        @Override
        public void crossover(double[] first, double[] second, double[] child, RandomGenerator random) {
            for (int stage = 0; stage < STAGES; stage++) {
                System.arraycopy(random.nextBoolean() ? first : second, 2 * stage, child, 2 * stage, 2);
            }
        }

        @Override
        public void mutate(double[] genome, RandomGenerator random) {
            int position = random.nextInt(length());
            double step = position % 2 == 0 ? 1 : 0.2 * Math.pow(1e-3, random.nextDouble());
            genome[position] = clamp(position, genome[position] + (random.nextBoolean() ? step : -step));
        }
    }
}
