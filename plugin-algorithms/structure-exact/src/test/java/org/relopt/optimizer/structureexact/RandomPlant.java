package org.relopt.optimizer.structureexact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Structure;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;
import org.relopt.kit.internal.diagram.DiagramPass;
import org.relopt.kit.internal.diagram.Logic;

/** Random options inside a random structure, with every kind of metric. It is its own model, of one instance. */
final class RandomPlant
        implements Model<RandomPlant.Fields, RandomPlant.Row>, Problem<int[], RandomPlant.Row>, Structure<int[]> {
    static final List<Metric> METRICS = Stream.of(
                    Metric.probabilities("reliability", "unreliability", "it works at level 0"),
                    Metric.probabilities("availability", "unavailability", "it works at level 1"),
                    List.of(
                            Metric.loss("downtime", "Over levels 1 and 2"),
                            Metric.gain("life", "Over levels 0 and 2"),
                            Metric.loss("noise", "Not given by the structure"),
                            Metric.resource("cost"),
                            Metric.resource("weight")))
            .flatMap(List::stream)
            .toList();

    record Fields() {}

    record Row(int option) {}

    private record Choice(double[] failure, double[] success, double cost, double weight, double noise) {}

    private final Block system;
    private final Logic logic;
    private final Choice[][] choices;
    private final IntegerVector encoding;

    private RandomPlant(Block system, Choice[][] choices) {
        this.system = system;
        this.choices = choices;
        logic = Logic.of(system);
        IntegerVector.Builder genes = IntegerVector.builder();
        Arrays.stream(choices).forEach(menu -> genes.count(0, menu.length - 1));
        encoding = genes.build();
    }

    /** Nested blocks, some of whose groups are equal, idle, sure, dead or all but so. */
    static RandomPlant ofBlocks(SplittableRandom random) {
        Choice[][] choices = new Choice[random.nextInt(1, 8)][];
        double scale = List.of(1.0, 1.0, 1.0, 1e-9, -1e-9).get(random.nextInt(5));
        boolean whole = random.nextBoolean();
        for (int group = 0; group < choices.length; group++) {
            choices[group] = group > 0 && random.nextInt(4) == 0
                    ? choices[group - 1]
                    : Stream.generate(() -> choice(random, scale, whole))
                            .limit(random.nextInt(1, 5))
                            .toArray(Choice[]::new);
        }
        int used = choices.length - (random.nextInt(6) == 0 ? 1 : 0);
        return new RandomPlant(block(random, 0, used), choices);
    }

    private static Choice choice(SplittableRandom random, double scale, boolean whole) {
        double size = random.nextDouble(4);
        double[] rare = new double[3];
        int extreme = random.nextInt(24);
        Arrays.setAll(rare, level -> extreme < 2 ? extreme : Math.abs(scale) * Math.exp(-size - random.nextDouble()));
        double[] usual = Arrays.stream(rare).map(chance -> 1 - chance).toArray();
        double cost = (scale > 0 ? size : 4 - size) + random.nextDouble(2);
        return new Choice(
                scale > 0 ? rare : usual,
                scale > 0 ? usual : rare,
                whole ? Math.floor(cost) : cost,
                random.nextInt(30) / 10.0,
                random.nextDouble());
    }

    private static Block block(SplittableRandom random, int from, int to) {
        if (to - from < 2) {
            return to > from ? Block.group(from) : Block.atLeast(random.nextInt(2), List.of());
        }
        List<Block> parts = new ArrayList<>();
        for (int start = from, end; start < to; start = end) {
            end = start + 1 + (random.nextBoolean() ? 0 : random.nextInt(Math.min(to - start, to - from - 1)));
            parts.add(block(random, start, end));
        }
        return switch (random.nextInt(6)) {
            case 0, 1 -> Block.series(parts);
            case 2, 3 -> Block.parallel(parts);
            case 4 -> Block.atLeast(random.nextInt(1, parts.size() + 1), parts);
            default ->
                Block.parallel(Stream.generate(() -> Block.series(parts.stream()
                                .filter(part -> random.nextBoolean())
                                .toList()))
                        .limit(3)
                        .toList());
        };
    }

    /** A ring with chords. Its links are built in one way or two, and may be left out if {@code optional}. */
    static RandomPlant ofLinks(SplittableRandom random, boolean optional) {
        int nodes = random.nextInt(4, 7);
        Choice[][] choices = new Choice[random.nextInt(9, 13)][];
        List<Network.Link> links = new ArrayList<>();
        boolean equal = random.nextBoolean();
        boolean whole = random.nextBoolean();
        double typical = random.nextBoolean() ? 0.1 : 0.02;
        for (int link = 0; link < choices.length; link++) {
            int from = link % nodes;
            links.add(new Network.Link(
                    from, (from + (link < nodes ? 1 : random.nextInt(1, nodes))) % nodes, Block.group(link), false));
            double failure = typical * (equal ? 1 : random.nextDouble(0.3, 2));
            double cost = whole ? random.nextInt(1, 30) : random.nextDouble(1, 30);
            int weight = random.nextInt(1, 5);
            int fewest = optional && random.nextInt(8) > 0 ? 0 : 1;
            choices[link] = IntStream.range(fewest, fewest + (link < 2 ? 3 : 2))
                    .mapToObj(units -> {
                        double all = Math.pow(failure, units);
                        return new Choice(
                                new double[] {all, all, all},
                                new double[] {1 - all, 1 - all, 1 - all},
                                units * cost,
                                units * weight,
                                0);
                    })
                    .toArray(Choice[]::new);
        }
        List<Integer> terminals = random.nextInt(3) == 0
                ? List.of(0, nodes / 2)
                : IntStream.range(0, nodes).boxed().toList();
        return new RandomPlant(Block.network(new Network(links, List.of(), terminals)), choices);
    }

    /** The metrics of every design. */
    List<double[]> enumerate() {
        List<double[]> all = new ArrayList<>();
        Evaluator<int[]> evaluator = evaluator(Set.copyOf(METRICS));
        int[] genome = encoding.create();
        var designs = encoding.enumerable().orElseThrow();
        designs.first(genome);
        do {
            all.add(new double[METRICS.size()]);
            evaluator.evaluate(genome, all.get(all.size() - 1));
        } while (designs.next(genome));
        return all;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        DiagramPass pass = logic.newPass();
        double[] odds = new double[2 * choices.length];
        double[][] levels = new double[3][2];
        return (genome, values) -> {
            for (int level = 0; level < levels.length; level++) {
                for (int group = 0; group < genome.length; group++) {
                    odds[2 * group] = choices[group][genome[group]].failure[level];
                    odds[2 * group + 1] = choices[group][genome[group]].success[level];
                }
                pass.writeProbabilities(odds, levels[level]);
            }
            Arrays.fill(values, 0);
            System.arraycopy(levels[0], 0, values, 0, 2);
            System.arraycopy(levels[1], 0, values, 2, 2);
            values[4] = 30 * levels[1][1] + 70 * levels[2][1];
            values[5] = 5 * levels[0][0] + 2 * levels[2][0];
            for (int group = 0; group < genome.length; group++) {
                Choice choice = choices[group][genome[group]];
                values[6] = Math.max(values[6], choice.noise);
                values[7] += choice.cost;
                values[8] += choice.weight;
            }
        };
    }

    @Override
    public Map<String, double[]> levelWeights() {
        return Map.of(
                "reliability", new double[] {1, 0, 0},
                "unavailability", new double[] {0, 1, 0},
                "downtime", new double[] {0, 30, 70},
                "life", new double[] {5, 0, 2});
    }

    @Override
    public void list(int group, Menu menu) {
        for (int option = 0; option < choices[group].length; option++) {
            Choice choice = choices[group][option];
            menu.add(
                    new int[] {option},
                    new double[] {0, 0, 0, 0, 0, 0, 0, choice.cost, choice.weight},
                    choice.success,
                    choice.failure);
        }
    }

    @Override
    public void write(int group, int[] choice, int[] genome) {
        genome[group] = choice[0];
    }

    @Override
    public Block system() {
        return system;
    }

    @Override
    public int groups() {
        return choices.length;
    }

    @Override
    public Optional<Structure<int[]>> structure() {
        return Optional.of(this);
    }

    @Override
    public List<Metric> metrics() {
        return METRICS;
    }

    @Override
    public Encoding<int[]> encoding() {
        return encoding;
    }

    @Override
    public List<Row> rows(int[] genome) {
        return Arrays.stream(genome).mapToObj(Row::new).toList();
    }

    @Override
    public int[] genome(List<Row> rows) {
        return rows.stream().mapToInt(Row::option).toArray();
    }

    @Override
    public String id() {
        return "random-plant";
    }

    @Override
    public String description() {
        return "Random options inside a random structure.";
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
        return "model: random-plant\ngoal: {minimize: cost}\n";
    }

    @Override
    public Problem<?, Row> open(Fields instance, Goal goal) {
        return this;
    }
}
