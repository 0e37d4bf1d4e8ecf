package org.relopt.optimizer.chainexact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.relopt.api.Chain;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.encoding.IntegerVector;

/**
 * A small chain with arbitrary matrices, rich in edge cases. Its one gene picks from the list of all placements. At a
 * position that items share, each multiplies the matrix by a·I + (1 − a)·P for one P, so their order does not matter.
 */
public final class RandomChain
        implements Model<RandomChain.Fields, RandomChain.Row>, Problem<int[], RandomChain.Row>, Chain<int[]> {
    public record Fields() {}

    public record Row(int placement) {}

    private final int[] kinds;
    private final int[] fewest;
    private final int[] most;
    private final boolean[][] barred;
    private final int states;

    // By position, kind (then one more for leaving) and state.
    private final double[][][][] matrices;
    private final double[][][] failures;
    private final double[][][] costs;

    private final List<int[]> placements = new ArrayList<>();

    public RandomChain(SplittableRandom random) {
        boolean line = random.nextBoolean();
        int positions = random.nextInt(1, line ? 7 : 5);
        int items = line ? positions : random.nextInt(6);
        kinds = random.ints(items, 0, 2 * items + 1).toArray();
        int[] planted = IntStream.range(0, items)
                .map(item -> line ? item : random.nextInt(positions))
                .toArray();
        fewest = new int[positions];
        most = new int[positions];
        barred = new boolean[positions][2 * items + 1];
        for (int position = 0; position < positions; position++) {
            int load = itemsAt(planted, position).length;
            fewest[position] = line ? 1 : Math.max(0, load - random.nextInt(4));
            most[position] = line ? 1 : load + random.nextInt(4);
            for (int kind = 0; kind < barred[position].length; kind++) {
                barred[position][kind] = random.nextInt(8) == 0;
            }
            for (int item : itemsAt(planted, position)) {
                barred[position][kinds[item]] = false;
            }
        }
        states = random.nextInt(1, 5);
        matrices = new double[positions][2 * items + 2][][];
        failures = new double[positions][2 * items + 2][];
        costs = new double[positions][2 * items + 2][];
        double rarity = random.nextInt(3) == 0 ? 1e-9 : random.nextInt(3) == 0 ? 1 : 0.1;
        boolean twins = states > 1 && random.nextBoolean();
        IntStream.range(0, positions).forEach(position -> draw(position, rarity, twins, random));
        list(0, new int[items]);
    }

    private void draw(int position, double rarity, boolean twins, SplittableRandom random) {
        boolean shared = most[position] > 1;
        double[][] common = stochastic(random);
        for (int move = 0; move < matrices[position].length; move++) {
            double[][] matrix = stochastic(random);
            double[] failure = random.doubles(states)
                    .map(draw -> rarity * Math.min(1, Math.max(0, 1.3 * draw - 0.2)))
                    .toArray();
            double[] cost =
                    random.doubles(states).map(draw -> Math.floor(8 * draw)).toArray();
            if (shared && move < leaving()) {
                double stay = random.nextDouble();
                for (int state = 0; state < states; state++) {
                    int from = state;
                    Arrays.setAll(matrix[from], to -> (to == from ? stay : 0) + (1 - stay) * common[from][to]);
                }
                Arrays.fill(failure, failure[0]);
                Arrays.fill(cost, cost[0]);
            } else if (twins) {
                matrix[1] = matrix[0];
                failure[1] = failure[0];
                cost[0] += 9;
                cost[1] += 9;
            }
            matrices[position][move] = matrix;
            failures[position][move] = failure;
            costs[position][move] = cost;
        }
    }

    private double[][] stochastic(SplittableRandom random) {
        double[][] matrix = new double[states][];
        for (int state = 0; state < states; state++) {
            double[] row =
                    random.doubles(states).map(draw -> draw < 0.3 ? 0 : draw).toArray();
            row[random.nextInt(states)] += 0.5;
            double sum = Arrays.stream(row).sum();
            matrix[state] = Arrays.stream(row).map(entry -> entry / sum).toArray();
        }
        return matrix;
    }

    private int leaving() {
        return 2 * kinds.length + 1;
    }

    private static int[] itemsAt(int[] placement, int position) {
        return IntStream.range(0, placement.length)
                .filter(item -> placement[item] == position)
                .toArray();
    }

    private void list(int item, int[] placement) {
        if (item == placement.length) {
            if (IntStream.range(0, most.length).allMatch(at -> itemsAt(placement, at).length >= fewest[at])) {
                placements.add(placement.clone());
            }
            return;
        }
        for (int position = 0; position < most.length; position++) {
            if (allows(position, item) && itemsAt(Arrays.copyOf(placement, item), position).length < most[position]) {
                placement[item] = position;
                list(item + 1, placement);
            }
        }
    }

    /** The metrics of every design. */
    public List<double[]> designs() {
        return IntStream.range(0, placements.size()).mapToObj(this::values).toList();
    }

    public double[] values(int design) {
        double[] alive = new double[states];
        alive[0] = 1;
        double[] all = alive.clone();
        double failure = 0;
        double cost = 0;
        for (int position = 0; position < most.length; position++) {
            IntStream placed =
                    IntStream.of(itemsAt(placements.get(design), position)).map(item -> kinds[item]);
            for (int move : IntStream.concat(placed, IntStream.of(leaving())).toArray()) {
                double[] aliveAfter = new double[states];
                double[] allAfter = new double[states];
                for (int from = 0; from < states; from++) {
                    double fails = failures[position][move][from];
                    failure += alive[from] * fails;
                    cost += all[from] * costs[position][move][from];
                    for (int to = 0; to < states; to++) {
                        aliveAfter[to] += alive[from] * (1 - fails) * matrices[position][move][from][to];
                        allAfter[to] += all[from] * matrices[position][move][from][to];
                    }
                }
                alive = aliveAfter;
                all = allAfter;
            }
        }
        double success = Arrays.stream(alive).sum();
        return new double[] {success / (success + failure), failure / (success + failure), cost};
    }

    /** In any direction. Its limits are those of a design, or a little past them. */
    public Goal goal(SplittableRandom random) {
        String objective = metrics().get(random.nextInt(3)).name();
        Goal goal = random.nextBoolean() ? Goal.minimize(objective) : Goal.maximize(objective);
        for (int limits = random.nextInt(3); limits > 0; limits--) {
            int metric = random.nextInt(3);
            double value = values(random.nextInt(placements.size()))[metric];
            double stretch = random.nextInt(3) == 0 ? 1.2 : 1;
            String name = metrics().get(metric).name();
            goal = random.nextBoolean()
                    ? goal.without(name).atLeast(name, value * stretch)
                    : goal.without(name).atMost(name, value / stretch);
        }
        return goal;
    }

    @Override
    public Optional<Transitions> transitions(String metric) {
        return Optional.of(new Transitions() {
            @Override
            public void step(int position, int item, int state, Next next) {
                row(position, kinds[item], state, next);
            }

            @Override
            public void leave(int position, int state, Next next) {
                row(position, leaving(), state, next);
            }

            private void row(int position, int move, int state, Next next) {
                double fails = metric.equals("cost") ? 0 : failures[position][move][state];
                next.add(metric.equals("cost") ? costs[position][move][state] : fails);
                for (int to = 0; to < states; to++) {
                    next.to(to, (1 - fails) * matrices[position][move][state][to]);
                }
            }
        });
    }

    @Override
    public int positions() {
        return most.length;
    }

    @Override
    public int items() {
        return kinds.length;
    }

    @Override
    public int kind(int item) {
        return kinds[item];
    }

    @Override
    public int fewest(int position) {
        return fewest[position];
    }

    @Override
    public int most(int position) {
        return most[position];
    }

    @Override
    public boolean allows(int position, int item) {
        return !barred[position][kinds[item]];
    }

    @Override
    public void write(int[] positions, int[] genome) {
        genome[0] = IntStream.range(0, placements.size())
                .filter(design -> Arrays.equals(placements.get(design), positions))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Optional<Chain<int[]>> chain() {
        return Optional.of(this);
    }

    @Override
    public List<Metric> metrics() {
        List<Metric> pair = Metric.probabilities("success", "failure", "it works");
        return List.of(pair.get(0), pair.get(1), Metric.loss("cost", "The expected cost"));
    }

    @Override
    public Encoding<int[]> encoding() {
        return IntegerVector.builder().count(0, placements.size() - 1).build();
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return (genome, values) -> System.arraycopy(values(genome[0]), 0, values, 0, values.length);
    }

    @Override
    public List<Row> rows(int[] genome) {
        return List.of(new Row(genome[0]));
    }

    @Override
    public int[] genome(List<Row> rows) {
        return new int[] {rows.get(0).placement()};
    }

    @Override
    public String id() {
        return "random-chain";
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
        return "{model: random-chain, goal: {minimize: cost}}";
    }

    @Override
    public Problem<int[], Row> open(Fields fields, Goal goal) {
        return this;
    }
}
