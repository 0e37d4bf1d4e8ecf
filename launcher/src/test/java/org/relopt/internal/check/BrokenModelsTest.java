package org.relopt.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.relopt.api.Additive;
import org.relopt.api.Branching;
import org.relopt.api.Chain;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Metric;
import org.relopt.api.Monotone;
import org.relopt.api.Move;
import org.relopt.api.PathSets;
import org.relopt.api.Series;
import org.relopt.api.Simulator;
import org.relopt.api.Structure;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;
import org.relopt.api.structure.Block;
import org.relopt.toy.Dials;
import org.relopt.toy.Dials.Panel;

/** Every check of the model contract passes on a sound model, and fails on one that is broken in its way. */
class BrokenModelsTest {
    private static final AtomicInteger CALLS = new AtomicInteger();

    @Test
    void aSoundModelPasses() {
        assertThat(ModelChecks.of(new Dials(() -> withTree(9, 0)), List.of()))
                .hasSize(24)
                .allSatisfy(Check::run);
    }

    @TestFactory
    Stream<DynamicTest> eachCheckCanFail() {
        return ModelChecks.of(new Dials(), List.of()).stream()
                .map(Check::name)
                .filter(name -> !name.equals("a probability is bounded with its complement"))
                .map(name -> DynamicTest.dynamicTest(name, () -> {
                    Check check = ModelChecks.of(new Dials(brokenFor(name)), List.of()).stream()
                            .filter(candidate -> candidate.name().equals(name))
                            .findFirst()
                            .orElseThrow();
                    assertThatThrownBy(check::run).isExactlyInstanceOf(AssertionError.class);
                }));
    }

    private static Supplier<Panel> brokenFor(String check) {
        return switch (check) {
            case "the example and generated instances open" ->
                () -> withMetrics(
                        List.of(Metric.resource("number"), Metric.resource("total"), Metric.resource("total")));
            case "copies are equal and independent" -> () -> withOperator("copyOf", given -> given[0]);
            case "offspring are valid and parents unchanged" ->
                () -> withOperator("crossover", given -> set(given[2], 99));
            case "operators draw only from the given generator" ->
                () -> withOperator("mutate", given -> set(given[0], CALLS.incrementAndGet() % 7));
            case "moves are valid, say what they change and can be undone" ->
                () -> withOperator("newMove", given -> new SilentMove());
            case "enumeration lists valid designs once each" ->
                () -> withOperator("enumerable", given -> Optional.of(new Stutter()));
            case "enumeration leaves out no design" ->
                () -> withOperator(
                        "enumerable",
                        given -> IntegerVector.builder()
                                .count(0, 9)
                                .count(0, 9)
                                .count(0, 7)
                                .build()
                                .enumerable());
            case "path sets agree with evaluation" -> FalsePaths::new;
            case "a design survives the round trip through its rows" ->
                () -> new Panel() {
                    @Override
                    public int[] genome(List<Dials.Row> rows) {
                        return new int[3];
                    }
                };
            case "evaluation is deterministic and free of NaN" ->
                () -> withEvaluator(wanted -> (dials, values) -> {
                    values[0] = CALLS.incrementAndGet();
                    values[1] = 0;
                });
            case "a metric is the same when it alone is wanted" ->
                () -> withEvaluator(wanted -> (dials, values) -> Arrays.fill(values, wanted.size()));
            case "the one-off evaluator agrees with the other" ->
                () -> new Panel() {
                    @Override
                    public Evaluator<int[]> oneOffEvaluator(Set<Metric> wanted) {
                        return (dials, values) -> Arrays.fill(values, -1);
                    }
                };
            case "probabilities and their complements sum to 1" ->
                () -> withMetrics(Metric.probabilities("number", "total", "it works"));
            case "incremental evaluation agrees with full evaluation" -> () -> withEvaluator(wanted -> new Stale());
            case "bounds hold for the designs below them" -> () -> withTree(9, 500);
            case "bounds never cut off the optimum" -> () -> withTree(8, 0);
            case "the stages of a series agree with evaluation",
                    "simulation agrees with evaluation",
                    "explanations are well formed" -> FalseCapabilities::new;
            case "the terms of sums agree with evaluation" -> FalseSums::new;
            case "a chain agrees with evaluation" ->
                () -> new Panel() {
                    @Override
                    public Optional<Chain<int[]>> chain() {
                        return Optional.of(Chain.ofPermutation(3, Map.of("total", (position, dial, state, next) -> {
                            next.to(state, 1);
                            next.add(1000);
                        })));
                    }
                };
            case "the groups of a structure agree with evaluation" ->
                () -> new Panel() {
                    @Override
                    public Optional<Structure<int[]>> structure() {
                        return Optional.of(new OneFreeDial());
                    }
                };
            case "metrics keep their stated trends" ->
                () -> new Panel() {
                    @Override
                    public Optional<Monotone> monotone() {
                        return Optional.of(
                                (metric, position) -> position == 2 ? Monotone.Trend.FALLS : Monotone.Trend.RISES);
                    }
                };
            default -> throw new IllegalStateException("No broken model shows that '" + check + "' can fail");
        };
    }

    /** It gives the first dial one setting, and claims that the design uses nothing and works half the time. */
    private static final class OneFreeDial implements Structure<int[]> {
        @Override
        public Block system() {
            return Block.group(0);
        }

        @Override
        public int groups() {
            return 1;
        }

        @Override
        public void list(int group, Structure.Menu menu) {
            menu.add(new int[] {1}, new double[new Panel().metrics().size()], 0.5, 0.5);
        }

        @Override
        public void write(int group, int[] choice, int[] genome) {
            genome[0] = choice[0];
        }
    }

    private static Object set(Object genome, int value) {
        ((int[]) genome)[0] = value;
        return genome;
    }

    private static Panel withMetrics(List<Metric> metrics) {
        return new Panel() {
            @Override
            public List<Metric> metrics() {
                return metrics;
            }
        };
    }

    private static Panel withEvaluator(Function<Set<Metric>, Evaluator<int[]>> evaluators) {
        return new Panel() {
            @Override
            public Evaluator<int[]> evaluator(Set<Metric> wanted) {
                return evaluators.apply(wanted);
            }
        };
    }

    @SuppressWarnings("unchecked") // The proxy stands in for an encoding of int[].
    private static Panel withOperator(String name, Function<Object[], Object> replacement) {
        return new Panel() {
            @Override
            public Encoding<int[]> encoding() {
                return (Encoding<int[]>) Proxy.newProxyInstance(
                        Encoding.class.getClassLoader(),
                        new Class<?>[] {Encoding.class},
                        (proxy, method, given) -> method.getName().equals(name)
                                ? replacement.apply(given)
                                : method.invoke(Dials.ENCODING, given));
            }
        };
    }

    /** A tree of the dials up to {@code highest}, whose bound is too low by {@code error}. */
    private static Panel withTree(int highest, double error) {
        return new Panel() {
            @Override
            public Optional<Branching<int[]>> branching() {
                return Optional.of(() -> new Digits(highest, error));
            }
        };
    }

    private static final class Digits implements Branching.Cursor<int[]> {
        private final List<Integer> dials = new ArrayList<>();
        private final int highest;
        private final double error;

        Digits(int highest, double error) {
            this.highest = highest;
            this.error = error;
        }

        @Override
        public boolean isComplete() {
            return dials.size() == 3;
        }

        @Override
        public void write(int[] genome) {
            Arrays.setAll(genome, dials::get);
        }

        @Override
        public int children() {
            return highest + 1;
        }

        @Override
        public void enter(int child) {
            dials.add(child);
        }

        @Override
        public void leave() {
            dials.remove(dials.size() - 1);
        }

        @Override
        public boolean narrow(double[] low, double[] high) {
            high[0] = (dials.isEmpty() ? 999 : 100 * dials.get(0) + 99) - error;
            return true;
        }
    }

    private static final class SilentMove implements Move<int[]> {
        @Override
        public boolean applyRandom(int[] genome, RandomGenerator random) {
            undo(genome);
            return true;
        }

        @Override
        public void undo(int[] genome) {
            genome[0] = 9 - genome[0];
        }

        @Override
        public int changedCount() {
            return 1;
        }

        @Override
        public int changed(int index) {
            return 1;
        }
    }

    private static final class Stutter implements Enumerable<int[]> {
        @Override
        public double count() {
            return 1000;
        }

        @Override
        public void first(int[] genome) {}

        @Override
        public boolean next(int[] genome) {
            return true;
        }
    }

    private static final class Stale implements Evaluator<int[]> {
        @Override
        public void evaluate(int[] genome, double[] values) {
            new Panel().evaluate(genome, values);
        }

        @Override
        public void evaluateMove(int[] genome, Move<int[]> move, double[] values) {}
    }

    /** It has no room for a dial above 4. */
    private static final class FalsePaths extends Panel implements PathSets<int[]>, PathSets.Subsystem {
        @Override
        public Optional<PathSets<int[]>> pathSets() {
            return Optional.of(this);
        }

        @Override
        public List<Subsystem> subsystems() {
            return List.of(this, this, this);
        }

        @Override
        public List<List<Integer>> minimalPaths() {
            return List.of(List.of(0, 1, 2));
        }

        @Override
        public void write(int[][] units, int[] genome) {
            Arrays.setAll(genome, dial -> units[dial][0]);
        }

        @Override
        public int versions() {
            return 1;
        }

        @Override
        public int minUnits() {
            return 0;
        }

        @Override
        public boolean hasRoomFor(int version, int[] units) {
            return units[0] < 4;
        }

        @Override
        public double failure(int[] units) {
            return 0;
        }

        @Override
        public double use(int metric, int[] units) {
            return units[0];
        }
    }

    /** Its terms are right but for one option. */
    private static final class FalseSums extends Panel implements Additive<int[]> {
        @Override
        public Optional<Additive<int[]>> additive() {
            return Optional.of(this);
        }

        @Override
        public Set<String> sums() {
            return Set.of("total");
        }

        @Override
        public int stages() {
            return 3;
        }

        @Override
        public int options(int stage) {
            return 10;
        }

        @Override
        public void terms(int stage, int option, double[] terms) {
            terms[1] = stage == 1 && option == 7 ? 6 : option;
        }

        @Override
        public void write(int stage, int option, int[] genome) {
            genome[stage] = option;
        }
    }

    private static final class FalseCapabilities extends Panel
            implements Series<int[]>, Simulator<int[]>, Explainer<int[]> {
        @Override
        public Optional<Series<int[]>> series() {
            return Optional.of(this);
        }

        @Override
        public Optional<Simulator<int[]>> simulator() {
            return Optional.of(this);
        }

        @Override
        public Optional<Explainer<int[]>> explainer() {
            return Optional.of(this);
        }

        @Override
        public int stages() {
            return 3;
        }

        @Override
        public void list(int stage, Series.Menu menu) {
            menu.add(new int[] {1}, new double[] {0, 5}, new double[] {1}, new double[] {0});
        }

        @Override
        public void write(int stage, int[] choice, int[] genome) {
            genome[stage] = choice[0];
        }

        @Override
        public List<Observed> observed() {
            return List.of(new Observed("total", 27, false));
        }

        @Override
        public Trial newTrial(int[] genome) {
            return (random, outcomes) -> outcomes[0] = 27;
        }

        @Override
        public List<Table> tables(int[] genome) {
            return List.of();
        }

        @Override
        public List<PartRisk> parts(int[] genome) {
            return List.of(new PartRisk("dial", 2, 1, 0));
        }
    }
}
