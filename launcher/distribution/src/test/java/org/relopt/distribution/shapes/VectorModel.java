package org.relopt.distribution.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.internal.check.ModelChecks;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** What any model of one fixed instance needs, whatever its shape. */
abstract class VectorModel implements Model<VectorModel.Fields, VectorModel.Row>, Problem<int[], VectorModel.Row> {
    public record Fields() {}

    public record Row(int value) {}

    private final String goal;

    VectorModel(String goal) {
        this.goal = goal;
    }

    abstract void evaluate(int[] genome, double[] values);

    @Override
    public String id() {
        return "vector";
    }

    @Override
    public String description() {
        return "A model for tests.";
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
        return "{model: vector, goal: " + goal + "}";
    }

    @Override
    public Problem<?, Row> open(Fields instance, Goal asked) {
        return this;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return this::evaluate;
    }

    @Override
    public List<Row> rows(int[] genome) {
        return IntStream.of(genome).mapToObj(Row::new).toList();
    }

    @Override
    public int[] genome(List<Row> rows) {
        return rows.stream().mapToInt(Row::value).toArray();
    }

    static IntegerVector counts(int length, int min, int max) {
        IntegerVector.Builder builder = IntegerVector.builder();
        IntStream.range(0, length).forEach(position -> builder.count(min, max));
        return builder.build();
    }

    /** The values of every design within a goal's limits. */
    List<double[]> feasible(Goal limited) {
        Ranking ranking = new Ranking(metrics(), limited);
        Enumerable<int[]> all = encoding().enumerable().orElseThrow();
        List<double[]> designs = new ArrayList<>();
        int[] genome = encoding().create();
        all.first(genome);
        do {
            double[] values = new double[metrics().size()];
            evaluate(genome, values);
            if (ranking.violation(values) == 0) {
                designs.add(values);
            }
        } while (all.next(genome));
        return designs;
    }

    /** Runs one clause of the model contract. */
    void check(String clause) {
        ModelChecks.of(this, List.of()).stream()
                .filter(check -> check.name().equals(clause))
                .findFirst()
                .orElseThrow()
                .run();
    }

    /** A goal in any direction, whose limits come from one design. Some are met exactly, and some cannot be met. */
    Goal randomGoal(SplittableRandom random) {
        List<double[]> all = feasible(Goal.minimize(metrics().get(0).name()));
        double[] values = all.get(random.nextInt(all.size()));
        String objective = metrics().get(random.nextInt(values.length)).name();
        Goal drawn = random.nextBoolean() ? Goal.minimize(objective) : Goal.maximize(objective);
        for (int metric = 0; metric < values.length; metric++) {
            String name = metrics().get(metric).name();
            double shift = random.nextInt(4) == 0 ? random.nextDouble(-3, 3) : 0;
            drawn = random.nextInt(3) == 0 ? drawn.atMost(name, values[metric] + shift) : drawn;
            drawn = random.nextInt(3) == 0 ? drawn.atLeast(name, values[metric] - Math.abs(shift)) : drawn;
        }
        return drawn;
    }

    /** Holds an optimizer's proof, and its bound when it is cut off, against enumeration. */
    void confirm(Relopt relopt, Goal asked, String optimizer, String label) {
        Ranking ranking = new Ranking(metrics(), asked);
        double best = feasible(asked).stream().mapToDouble(ranking::score).min().orElse(Double.POSITIVE_INFINITY);
        double sign = asked.maximizes() ? -1 : 1;
        SolveOptions options = SolveOptions.defaults().withOptimizer(optimizer).withThreads(1);
        Instance instance = relopt.instance(this, new Fields(), asked);
        Result proof = relopt.solve(instance, options);
        assertThat(proof.fault()).as(label).isEmpty();
        assertThat(proof.status()).as(label).isEqualTo(Double.isFinite(best) ? Status.OPTIMAL : Status.INFEASIBLE);
        proof.design()
                .ifPresent(design -> assertThat(sign * design.metric(asked.objective()))
                        .as(label)
                        .isCloseTo(best, within(1e-11)));
        relopt.solve(instance, options.withMaxEvaluations(1))
                .bound()
                .ifPresent(bound -> assertThat(sign * bound).as(label).isLessThanOrEqualTo(best + 1e-11));
    }
}
