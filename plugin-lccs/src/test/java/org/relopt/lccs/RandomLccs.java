package org.relopt.lccs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.lccs.LccsInstance.Element;
import org.relopt.lccs.LccsInstance.Node;

/** Random instances that are rich in edge cases. */
public final class RandomLccs {
    private RandomLccs() {}

    /** At most 720 designs, with a goal of any kind. */
    public static Model.Generated<LccsInstance> small(RandomGenerator random) {
        LccsInstance instance = instance(random.nextInt(1, 7), random);
        return new Model.Generated<>(instance, goal(instance, random));
    }

    static LccsInstance instance(int size, RandomGenerator random) {
        double unit = random.nextBoolean() ? 1 : 0.1;
        boolean heavyLoads = random.nextInt(3) == 0;
        List<Node> nodes = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            double transport = heavyLoads ? random.nextInt(3) : random.nextInt(1, 12);
            double handling = heavyLoads ? 3 * unit : unit;
            nodes.add(new Node(handling * random.nextInt(4), unit * transport, handling * random.nextInt(4)));
        }
        int longest = random.nextInt(1, 10);
        double rarity = random.nextInt(4) == 0 ? 1e-9 : 1;
        int count = random.nextInt(4) == 0 ? random.nextInt(size + 1) : size - random.nextInt(2);
        List<Element> elements = new ArrayList<>();
        for (int element = 0; element < count; element++) {
            boolean repeats = element > 0 && random.nextInt(5) == 0;
            elements.add(new Element(
                    "e" + element,
                    repeats ? elements.get(random.nextInt(element)).reach() : reach(longest, rarity, random)));
        }
        Optional<Double> limit = random.nextInt(4) == 0 ? Optional.empty() : Optional.of(unit * random.nextInt(30));
        return new LccsInstance(nodes, elements, limit);
    }

    private static Map<Integer, Double> reach(int longest, double rarity, RandomGenerator random) {
        Map<Integer, Double> weights = new TreeMap<>();
        weights.put(0, rarity * random.nextInt(5));
        for (int state = random.nextInt(1, 4); state > 0; state--) {
            int distance = random.nextInt(60) == 0 ? Integer.MAX_VALUE : random.nextInt(longest + 1);
            weights.merge(distance, random.nextInt(1, 9) * (distance == 0 ? rarity : 1), Double::sum);
        }
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((distance, weight) -> Math.min(1, weight / sum));
        return weights;
    }

    /** Its limits lie at the values of random designs, or a little past them. */
    static Goal goal(LccsInstance instance, RandomGenerator random) {
        Problem<int[], Placement> problem = new LccsModel().open(instance, Goal.minimize("expectedExpense"));
        List<Metric> metrics = problem.metrics();
        Metric objective = metrics.get(random.nextInt(metrics.size()));
        boolean maximizes = objective.higherIsBetter() ^ (random.nextInt(4) == 0);
        Goal goal = maximizes ? Goal.maximize(objective.name()) : Goal.minimize(objective.name());
        int[] genome = problem.encoding().create();
        double[] values = new double[metrics.size()];
        for (int limits = random.nextInt(3); limits > 0; limits--) {
            problem.encoding().randomize(genome, random);
            problem.evaluator(Set.copyOf(metrics)).evaluate(genome, values);
            int limited = random.nextInt(metrics.size());
            Metric metric = metrics.get(limited);
            double stretch = random.nextInt(3) == 0 ? 1.2 : 1;
            goal = metric.higherIsBetter() ^ (random.nextInt(4) == 0)
                    ? goal.atLeast(metric.name(), values[limited] * stretch)
                    : goal.atMost(metric.name(), values[limited] / stretch);
        }
        return goal;
    }
}
