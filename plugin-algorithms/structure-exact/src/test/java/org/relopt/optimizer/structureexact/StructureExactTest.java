package org.relopt.optimizer.structureexact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.optimizer.structureexact.RandomPlant.METRICS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.relopt.Instance;
import org.relopt.Relopt;
import org.relopt.api.Branching;
import org.relopt.api.Default;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.kit.internal.search.TreeSearch;
import org.relopt.kit.internal.structure.Trees;
import org.relopt.kit.internal.structure.cuts.CutTree;
import org.relopt.kit.internal.structure.options.Parts;
import org.relopt.kit.internal.structure.tables.DiagramTree;
import org.relopt.kit.internal.structure.tables.SuffixPricing;
import org.relopt.solve.Design;
import org.relopt.solve.Front;
import org.relopt.solve.Result;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;

/** Holds each method against enumeration. Limits lie exactly on designs, where a bound that is too high shows. */
class StructureExactTest {
    private static final int SCALE = Integer.getInteger("scale", 1);
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
    private static final List<String> ONE_PROBABILITY =
            List.of("reliability", "unreliability", "cost", "cost", "weight");

    private static final Relopt USUAL = Relopt.builder()
            .warnings(ignored -> {})
            .plugin(new StructureExact())
            .plugin(new OneTree())
            .build();

    /** With coarse staircases, and probes that are often too large. */
    private static final Relopt CRAMPED = Relopt.builder()
            .warnings(ignored -> {})
            .plugin(new StructureExact(new Effort(4, 10)))
            .build();

    @AfterAll
    static void close() {
        USUAL.close();
        CRAMPED.close();
    }

    @Test
    void provesTheOptimumOfAnyGoal() {
        List<String> names = METRICS.stream().map(Metric::name).toList();
        forGoals(
                150,
                RandomPlant::ofBlocks,
                names,
                true,
                (sample, goal) -> sample.check(USUAL, goal, "structure-exact"));
    }

    @Test
    void joinsProveTheOptimumWithAnyEffort() {
        List<String> names = List.of("reliability", "unreliability", "unavailability", "cost", "cost", "weight");
        forGoals(150, RandomPlant::ofBlocks, names, false, (sample, goal) -> {
            sample.check(USUAL, goal, "structure-exact");
            sample.check(CRAMPED, goal, "structure-exact");
        });
    }

    @Test
    void theOptimumWithoutAnUndeclaredLimitIsABound() {
        int open = 0;
        for (int seed = 0; seed < 60 * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = new Sample(RandomPlant.ofBlocks(random), seed);
            Goal declared = Goal.minimize("cost").atMost("unreliability", sample.any(random)[1]);
            Goal goal = declared.atMost("noise", sample.any(random)[6]);
            sample.check(USUAL, goal, "structure-exact");

            SolveOptions options = OPTIONS.withOptimizer("structure-exact");
            Result relaxed = USUAL.solve(sample.instance(USUAL, declared), options);
            Result cut =
                    USUAL.solve(sample.instance(USUAL, goal), options.withMaxEvaluations(relaxed.evaluations() + 1));
            if (cut.status() == Status.FEASIBLE || cut.status() == Status.UNKNOWN) {
                open++;
                assertThat(cut.bound().orElseThrow())
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(relaxed.design().orElseThrow().metric("cost") * (1 - 1e-12));
            }
        }
        assertThat(open).isGreaterThan(5 * SCALE);
    }

    @Test
    void theBoundsOfCutsHold() {
        forGoals(
                25,
                random -> RandomPlant.ofLinks(random, true),
                ONE_PROBABILITY,
                false,
                (sample, goal) -> sample.check(USUAL, goal, "cuts"));
    }

    @Test
    void theBoundsOfSuffixesHold() {
        BiConsumer<Sample, Goal> check = (sample, goal) -> sample.check(USUAL, goal, "suffixes");
        forGoals(20, random -> RandomPlant.ofLinks(random, random.nextInt(4) == 0), ONE_PROBABILITY, false, check);
        forGoals(40, RandomPlant::ofBlocks, ONE_PROBABILITY, false, check);
    }

    @Test
    void tracesTheWholeFront() {
        int direct = 0;
        for (int seed = 0; seed < 80 * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = new Sample(RandomPlant.ofBlocks(random), seed);
            Goal goal = Goal.minimize("cost");
            goal = random.nextBoolean() ? goal : goal.atMost("weight", sample.any(random)[8]);
            Relopt relopt = seed % 2 == 0 ? USUAL : CRAMPED;
            SolveOptions options = OPTIONS.withOptimizer("structure-exact");
            Front front = random.nextBoolean()
                    ? relopt.front(sample.instance(relopt, goal), "cost", "reliability", options)
                    : relopt.front(sample.instance(relopt, goal), "unreliability", "cost", options);
            assertThat(front.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            Ranking safety = new Ranking(METRICS, goal.withObjective("reliability", true));
            List<double[]> points =
                    front.points().stream().map(StructureExactTest::values).toList();
            for (double[] design : sample.designs) {
                boolean covered = safety.violation(design) > 0
                        || points.stream()
                                .anyMatch(point -> point[7] <= design[7] * (1 + 1e-11)
                                        && safety.score(point) <= safety.score(design) * (1 + 1e-11));
                assertThat(covered).as("seed %d", seed).isTrue();
            }
            direct += new StructureExact()
                            .acceptsFront(sample.plant, goal, safety.goal())
                            .fits()
                    ? 1
                    : 0;
        }
        assertThat(direct).isGreaterThan(40 * SCALE);
    }

    @Test
    void theTreeOfCutsGivesOneDesignOnAnyNumberOfThreads() {
        for (int seed = 0; seed < 5; seed++) {
            Sample sample = new Sample(RandomPlant.ofLinks(new SplittableRandom(seed), true), seed);
            Instance instance = sample.instance(USUAL, Goal.minimize("cost").atLeast("reliability", 0.95));
            SolveOptions options = OPTIONS.withOptimizer("one-tree").withParameter("kind", "cuts");
            assertThat(USUAL.solve(instance, options.withThreads(3)).design().map(Design::rows))
                    .isEqualTo(USUAL.solve(instance, options).design().map(Design::rows));
        }
    }

    private static double[] values(Design design) {
        return METRICS.stream()
                .mapToDouble(metric -> design.metric(metric.name()))
                .toArray();
    }

    /** Goals of an objective and up to two limits, which a good design meets exactly or just misses. */
    private static void forGoals(
            int plants,
            Function<SplittableRandom, RandomPlant> generator,
            List<String> names,
            boolean odd,
            BiConsumer<Sample, Goal> check) {
        for (int seed = 0; seed < plants * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = new Sample(generator.apply(random), seed);
            for (int round = 0; round < 3; round++) {
                double[] design = sample.any(random);
                Metric objective = pick(names, random);
                boolean maximizes = objective.higherIsBetter() != (odd && random.nextInt(8) == 0);
                Goal goal = Goal.minimize("cost").withObjective(objective.name(), maximizes);
                for (int limits = random.nextInt(1, 4); limits > 0; limits--) {
                    Metric metric = pick(names, random);
                    double value = design[METRICS.indexOf(metric)]
                            * (random.nextInt(4) == 0 ? random.nextDouble(0.9, 1.1) : 1);
                    boolean atLeast = metric.higherIsBetter() != (odd && random.nextInt(8) == 0);
                    goal = atLeast ? goal.atLeast(metric.name(), value) : goal.atMost(metric.name(), value);
                }
                check.accept(sample, goal);
            }
        }
    }

    private static Metric pick(List<String> names, SplittableRandom random) {
        return METRICS.get(METRICS.indexOf(Metric.resource(names.get(random.nextInt(names.size())))));
    }

    private static final class Sample {
        final RandomPlant plant;
        final int seed;
        final List<double[]> designs;

        /** Those that no cheaper one is as reliable as. */
        private final List<double[]> good = new ArrayList<>();

        Sample(RandomPlant plant, int seed) {
            this.plant = plant;
            this.seed = seed;
            designs = plant.enumerate();
            designs.sort(Comparator.comparingDouble(design -> design[7]));
            for (double[] design : designs) {
                if (good.isEmpty() || design[1] < good.get(good.size() - 1)[1]) {
                    good.add(design);
                }
            }
        }

        double[] any(SplittableRandom random) {
            List<double[]> among = random.nextInt(3) == 0 ? designs : good;
            return among.get(random.nextInt(among.size()));
        }

        Instance instance(Relopt relopt, Goal goal) {
            return relopt.instance(plant, new RandomPlant.Fields(), goal);
        }

        /** The proof, and the bound where a run is cut off. */
        void check(Relopt relopt, Goal goal, String method) {
            Ranking ranking = new Ranking(METRICS, goal);
            Optional<double[]> best = designs.stream()
                    .filter(design -> ranking.violation(design) == 0)
                    .min(Comparator.comparingDouble(ranking::score));
            SolveOptions options = method.equals("structure-exact")
                    ? OPTIONS.withOptimizer(method)
                    : OPTIONS.withOptimizer("one-tree").withParameter("kind", method);
            String what = "seed " + seed + ", " + goal;
            for (long budget : new long[] {0, 2 + seed % 3, 10 + seed % 50}) {
                Result result = relopt.solve(
                        instance(relopt, goal), budget == 0 ? options : options.withMaxEvaluations(budget));
                if (budget == 0 || result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE) {
                    assertThat(result.status())
                            .as(what)
                            .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                    best.map(ranking::score)
                            .ifPresent(score -> assertThat(
                                            ranking.score(values(result.design().orElseThrow())))
                                    .as(what)
                                    .isCloseTo(score, within(1e-12 * Math.abs(score))));
                }
                if (best.isPresent() && result.bound().isPresent()) {
                    double optimum = best.get()[ranking.indexOf(goal.objective())];
                    assertThat((goal.maximizes() ? -1 : 1) * (result.bound().getAsDouble() - optimum))
                            .as(what)
                            .isLessThanOrEqualTo(1e-12 * optimum);
                }
            }
        }
    }

    /** Searches one kind of tree wherever it suits, however small the problem is. */
    static final class OneTree implements Optimizer<OneTree.Parameters> {
        record Parameters(@Default("cuts") String kind) {}

        @Override
        public String id() {
            return "one-tree";
        }

        @Override
        public String description() {
            return "Searches one kind of tree.";
        }

        @Override
        public Class<Parameters> parameterType() {
            return Parameters.class;
        }

        @Override
        public Fit accepts(Problem<?, ?> problem, Goal goal) {
            return Fit.exact(0);
        }

        @Override
        public <G> void run(Search<G> search, Parameters parameters) {
            Session.attempt(search, List.of(search.ranking()), session -> {
                session.menus.seekCeiling();
                Parts parts = Parts.of(session.menus, session.logic, session.checkpoint);
                Optional<Branching<G>> tree =
                        parameters.kind.equals("cuts") ? byCuts(session, parts) : bySuffixes(session, parts);
                new TreeSearch<>(
                                search,
                                tree.orElseGet(new Trees<>(session.menus, session.logic, session.checkpoint)::plain))
                        .run();
            });
        }

        private static <G> Optional<Branching<G>> byCuts(Session<G> session, Parts parts) {
            return CutTree.suits(session.criteria, parts)
                    ? Optional.of(new CutTree<>(session.menus, parts))
                    : Optional.empty();
        }

        /** With so few suffixes that the bound rests on its rebates. */
        private static <G> Optional<Branching<G>> bySuffixes(Session<G> session, Parts parts) {
            if (!SuffixPricing.suits(session.criteria, parts.logic().diagram())) {
                return Optional.empty();
            }
            return new SuffixPricing(
                            session.criteria,
                            parts.logic().diagram(),
                            parts.options(),
                            session.menus.caps(),
                            session.checkpoint)
                    .sets(List.of(1, 2, 12).get(session.menus.options.length % 3))
                    .map(sets -> new DiagramTree<>(
                            session.menus, sets.diagram(), parts.options(), sets, session.checkpoint));
        }
    }
}
