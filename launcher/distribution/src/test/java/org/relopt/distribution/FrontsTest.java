package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.solve.Front;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** Holds fronts, whole and cut short, against a plain listing of all designs. atn has no two metrics to trade. */
class FrontsTest {
    private static final int INSTANCES = Integer.getInteger("relopt.instances", 200);

    /** A few times the margin within which a front takes values as equal. */
    private static final double ROUNDING = 1e-11;

    private record Point(double first, double second) {
        boolean covers(Point other, double margin) {
            return first <= other.first + margin * Math.abs(other.first)
                    && second <= other.second + margin * Math.abs(other.second);
        }
    }

    static List<SmallInstances<?>> models() {
        return SmallInstances.ofEveryModel().stream()
                .filter(each -> !each.model().id().equals("atn"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    <I extends Record> void provedPointsAreTheTrueFront(SmallInstances<I> instances) {
        int longFronts = 0;
        try (Relopt relopt = Relopt.builder().warnings(warning -> {}).build()) {
            for (int seed = 0; seed < INSTANCES; seed++) {
                SplittableRandom random = new SplittableRandom(-seed);
                Model.Generated<I> small = instances.get(seed);
                Problem<?, ?> problem = instances.model().open(small.instance(), small.goal());
                List<Metric> metrics = problem.metrics();
                Metric first = metrics.get(random.nextInt(metrics.size()));
                List<Metric> others = metrics.stream()
                        .filter(other -> !other.equals(first)
                                && !other.name().equals(first.complement().orElse("")))
                        .toList();
                if (others.isEmpty()) {
                    continue;
                }
                Metric second = others.get(random.nextInt(others.size()));
                Scores scores = new Scores(
                        metrics, ranking(first, metrics, small.goal()), ranking(second, metrics, small.goal()));
                List<Point> all = scores.ofFeasibleDesigns(problem);
                Instance instance = relopt.instance(instances.model(), small.instance(), small.goal());
                String label = "seed " + seed + ", " + first + " against " + second + ": " + small;

                SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(5));
                Front whole = relopt.front(instance, first.name(), second.name(), options);
                assertThat(whole.status()).as(label).isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
                confirm(whole, scores, all, label);
                confirm(
                        relopt.front(
                                instance,
                                first.name(),
                                second.name(),
                                options.withMaxEvaluations(1 + random.nextInt(40))),
                        scores,
                        all,
                        label);
                longFronts += whole.points().size() > 2 ? 1 : 0;
            }
        }
        assertThat(longFronts).isPositive();
    }

    private static void confirm(Front front, Scores scores, List<Point> all, String label) {
        assertThat(front.fault()).as(label).isEmpty();
        List<Point> points = scores.of(front);
        for (int index = 1; index < points.size(); index++) {
            assertThat(points.get(index).first).as(label).isGreaterThan(points.get(index - 1).first);
            assertThat(points.get(index).second).as(label).isLessThan(points.get(index - 1).second);
        }
        List<Point> proved = points.subList(0, front.provedPoints());
        boolean complete = front.status() == Status.OPTIMAL || front.status() == Status.INFEASIBLE;
        for (Point design : all) {
            if (complete || (!proved.isEmpty() && design.first <= proved.get(proved.size() - 1).first)) {
                assertThat(proved.stream().anyMatch(point -> point.covers(design, ROUNDING)))
                        .as(() -> design + " is missing from " + proved + ", " + label)
                        .isTrue();
            }
        }
    }

    private static Ranking ranking(Metric metric, List<Metric> metrics, Goal goal) {
        boolean own = metric.name().equals(goal.objective());
        return new Ranking(metrics, own ? goal : goal.withObjective(metric.name(), metric.higherIsBetter()));
    }

    private record Scores(List<Metric> metrics, Ranking first, Ranking second) {
        Point of(double[] values) {
            return new Point(first.score(values), second.score(values));
        }

        List<Point> of(Front front) {
            return front.points().stream()
                    .map(design -> of(metrics.stream()
                            .mapToDouble(metric -> design.metric(metric.name()))
                            .toArray()))
                    .toList();
        }

        <G> List<Point> ofFeasibleDesigns(Problem<G, ?> problem) {
            Evaluator<G> evaluator = problem.evaluator(Set.copyOf(metrics));
            Enumerable<G> listing = problem.encoding().enumerable().orElseThrow();
            G genome = problem.encoding().create();
            double[] values = new double[metrics.size()];
            List<Point> points = new ArrayList<>();
            listing.first(genome);
            do {
                evaluator.evaluate(genome, values);
                if (first.violation(values) == 0) {
                    points.add(of(values));
                }
            } while (listing.next(genome));
            return points;
        }
    }
}
