package org.relopt.complexnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.complexnet.Instances.MOST_RELIABLE;
import static org.relopt.complexnet.Precision.assertClose;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Evaluator;
import org.relopt.api.Simulator;
import org.relopt.api.TooLargeException;
import org.relopt.complexnet.ComplexNetInstance.Link;
import org.relopt.complexnet.ComplexNetInstance.SubsystemRule;
import org.relopt.complexnet.internal.ComplexNetProblem;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.literal.LiteralComplexNet;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.Inspector;

class EvaluatorTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);

    private static double[] withOneUnitEach(ComplexNetInstance instance) {
        ComplexNetProblem problem = new ComplexNetProblem(instance, MOST_RELIABLE);
        return Instances.values(problem, problem.encoding().create());
    }

    @Test
    void agreesWithEnumerationOfStatesAndWithTheLiteralMethod() {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ComplexNetInstance instance = RandomComplexNet.instance(random, 1 + seed % 9);
            ComplexNetProblem problem = new ComplexNetProblem(instance, MOST_RELIABLE);
            int[] genome = problem.encoding().create();
            problem.encoding().randomize(genome, random);
            List<Allocation> design = problem.rows(genome);
            double[] values = Instances.values(problem, genome);

            StateEnumeration states = new StateEnumeration(instance);
            assertThat(problem.genome(design)).isEqualTo(genome);
            assertClose(values[Components.RELIABILITY], states.probability(true, states.odds(design)));
            assertClose(values[Components.UNRELIABILITY], states.probability(false, states.odds(design)));
            for (int metric = Components.FIRST_RESOURCE; metric < values.length; metric++) {
                assertClose(
                        values[metric], states.use(problem.metrics().get(metric).name(), design));
            }
            if (instance.subsystems().stream().allMatch(rule -> rule.required() == 1)) {
                LiteralComplexNet literal = new LiteralComplexNet(instance);
                assertThat(values[Components.RELIABILITY])
                        .isCloseTo(literal.reliability(literal.units(design)), within(1e-13));
            }
        }
    }

    @Test
    void theDiagramOfAWideNetworkAgreesWithAWalkInEveryStateTried() {
        for (int seed = 0; seed < SEEDS / 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ComplexNetProblem problem = new ComplexNetProblem(RandomComplexNet.instance(random, 18), MOST_RELIABLE);
            Inspector inspector = new Inspector(problem.structure.block());
            DecisionDiagram diagram = problem.diagram();
            boolean[] working = new boolean[18];
            int disagreements = 0;
            for (int trial = 0; trial < 500; trial++) {
                double share = random.nextDouble();
                for (int subsystem = 0; subsystem < working.length; subsystem++) {
                    working[subsystem] = random.nextDouble() < share;
                }
                int node = diagram.root();
                for (int level = 0; level < diagram.depth(); level++) {
                    node = diagram.level(level)
                            .children(working[diagram.level(level).group()])[node];
                }
                disagreements += (node == DecisionDiagram.WORKS) == inspector.test(working) ? 0 : 1;
            }
            assertThat(disagreements).as("seed %d", seed).isZero();
        }
    }

    @Test
    void whatWasEvaluatedBeforeChangesNoBitAndNothingIsAllocated() {
        ComplexNetInstance grid = Instances.grid(4, 4, 0.4);
        List<SubsystemRule> rules = List.of(new SubsystemRule("7", 2, Optional.empty(), Optional.empty()));
        ComplexNetProblem problem = new ComplexNetProblem(
                new ComplexNetInstance(grid.components(), rules, List.of(), grid.links(), List.of(), grid.terminals()),
                MOST_RELIABLE);
        Evaluator<int[]> evaluator = problem.evaluator(Set.copyOf(problem.metrics()));
        SplittableRandom random = new SplittableRandom(1);
        int[] genome = problem.encoding().create();
        double[] values = new double[3];
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        for (int step = 0; step < 300; step++) {
            problem.encoding().mutate(genome, random);
            long before = threads.getCurrentThreadAllocatedBytes();
            evaluator.evaluate(genome, values);
            allocated += step < 150 ? 0 : threads.getCurrentThreadAllocatedBytes() - before;
            assertThat(values).isEqualTo(Instances.values(problem, genome));
        }
        assertThat(allocated).isLessThan(150 * 16);
    }

    @Test
    void tinyProbabilitiesKeepTheirDigits() {
        ComplexNetInstance sure = Instances.ofPaths(Instances.priced(0.999, 1, 0.9999, 1, 0.99, 1), "1 2", "3");
        assertThat(Instances.values(sure, 4, 3, 5)).startsWith(1.0);
        assertClose(Instances.values(sure, 4, 3, 5)[Components.UNRELIABILITY], 1.9999999999986824e-22);
        ComplexNetInstance hopeless = Instances.ofPaths(Instances.priced(1e-20, 1, 1e-30, 1), "1 2");
        assertClose(Instances.values(hopeless, 2, 3)[Components.RELIABILITY], 6e-50);
    }

    @Test
    void thousandsOfRequiredUnitsNeitherUnderflowNorOverflow() {
        List<SubsystemRule> majority = List.of(new SubsystemRule("1", 5001, Optional.empty(), Optional.empty()));
        assertClose(Instances.values(Instances.ofPaths(Instances.equal(1, 0.5), majority, "1"), 10_001)[0], 0.5);
        assertClose(
                Instances.values(Instances.ofPaths(Instances.equal(1, 0.99), majority, "1"), 5001)[0],
                Math.pow(0.99, 5001));
    }

    /** The self-dual grid of n + 1 by n nodes, crossed from side to side, works half the time at one half. */
    @Test
    void aGridEvaluatesExactlyWhateverTheOrderOfItsLinks() {
        ComplexNetInstance grid = Instances.grid(8, 7, 0.5);
        List<Link> links = new ArrayList<>(grid.links());
        for (int row = 0; row < 7; row++) {
            links.add(new Link("west", "n" + 8 * row, Optional.empty(), false));
            links.add(new Link("n" + (8 * row + 7), "east", Optional.empty(), false));
        }
        ComplexNetInstance crossing = new ComplexNetInstance(
                grid.components(), List.of(), List.of(), links, List.of(), List.of("west", "east"));
        assertClose(withOneUnitEach(crossing)[Components.RELIABILITY], 0.5);
    }

    @Test
    void aTenByTenGridEvaluatesExactlyAndAgreesWithSimulation() {
        ComplexNetProblem problem = new ComplexNetProblem(Instances.grid(10, 10, 0.6), MOST_RELIABLE);
        int[] genome = problem.encoding().create();
        assertSimulates(problem, genome, Instances.values(problem, genome)[Components.UNRELIABILITY], 10_000);
    }

    @Test
    void longSeriesAndBroadParallelsNeedNoDeepStack() {
        int size = 2500;
        String[] each = IntStream.rangeClosed(1, size).mapToObj(String::valueOf).toArray(String[]::new);
        String series = Arrays.stream(each).collect(Collectors.joining(" "));
        double expected = Math.pow(0.9999, size);
        assertClose(withOneUnitEach(Instances.ofPaths(Instances.equal(size, 0.9999), series))[0], expected);
        assertClose(withOneUnitEach(Instances.ofPaths(Instances.equal(size, 1 - 0.9999), each))[1], expected);
        List<Link> star = IntStream.rangeClosed(1, size)
                .mapToObj(leaf -> Instances.link("0", each[leaf - 1], leaf))
                .toList();
        String[] everyNode = ("0 " + series).split(" ", -1);
        assertClose(withOneUnitEach(Instances.ofLinks(star, 0.9999, everyNode))[0], expected);
    }

    @Test
    void aNetworkTooWideToEvaluateStillOpensAndSimulates() {
        List<Link> links = new ArrayList<>();
        for (int from = 0; from < 70; from++) {
            for (int to = 0; to < from; to++) {
                links.add(Instances.link("n" + from, "n" + to, links.size() + 1));
            }
        }
        ComplexNetProblem problem = new ComplexNetProblem(Instances.ofLinks(links, 0.9, "n0", "n1"), MOST_RELIABLE);
        assertThatThrownBy(() -> problem.evaluator(Set.copyOf(problem.metrics())))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("64 nodes");
        assertSimulates(problem, problem.encoding().create(), 0, 10);
    }

    @Test
    void simulationAgreesWithEvaluation() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ComplexNetProblem problem = new ComplexNetProblem(RandomComplexNet.instance(random, 5), MOST_RELIABLE);
            int[] genome = problem.encoding().create();
            problem.encoding().randomize(genome, random);
            assertSimulates(problem, genome, Instances.values(problem, genome)[Components.UNRELIABILITY], 4000);
        }
    }

    private static void assertSimulates(ComplexNetProblem problem, int[] genome, double failure, int trials) {
        Simulator.Trial trial = problem.simulator().orElseThrow().newTrial(genome);
        SplittableRandom random = new SplittableRandom(7);
        double[] outcome = new double[1];
        double failures = 0;
        for (int run = 0; run < trials; run++) {
            trial.run(random, outcome);
            failures += outcome[0];
        }
        assertThat(failures).isCloseTo(trials * failure, within(2 + 4.5 * Math.sqrt(trials * failure * (1 - failure))));
    }
}
