package org.relopt.rbd.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relopt.api.Branching;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Monotone;
import org.relopt.api.Problem;
import org.relopt.api.Simulator;
import org.relopt.api.Structure;
import org.relopt.api.Warning;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.kit.internal.branching.MonotoneBranching;
import org.relopt.kit.internal.catalog.DesignRows;
import org.relopt.kit.internal.catalog.SearchSpace;
import org.relopt.rbd.Purchase;
import org.relopt.rbd.RbdInstance;
import org.relopt.rbd.internal.bound.RbdStructure;
import org.relopt.rbd.internal.bound.Trends;
import org.relopt.rbd.internal.evaluate.Analysis;
import org.relopt.rbd.internal.evaluate.RbdEvaluator;
import org.relopt.rbd.internal.explain.Advice;
import org.relopt.rbd.internal.explain.RbdExplainer;
import org.relopt.rbd.internal.simulate.RbdSimulator;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Plant;

/** An open instance. Its genome holds the units bought of each version. */
public final class RbdProblem implements Problem<int[], Purchase> {
    private final Plant plant;
    private final Goal goal;
    private final Analysis analysis;
    private final SearchSpace space;
    private final IntegerVector encoding;

    public RbdProblem(RbdInstance instance, Goal goal) {
        this.goal = goal;
        plant = new Plant(instance);
        checkGoal();
        analysis = new Analysis(plant);
        space = SearchSpace.within(plant.catalog, goal);
        int[] nothing = new int[plant.catalog.versions.size()];
        encoding = space.encoding(version -> 1, subsystem -> {
            Group group = plant.groups.get(subsystem.index());
            return group.required() - group.count(nothing);
        });
    }

    /** The host would call a metric unknown that the model has, and that this instance only lacks the data for. */
    private void checkGoal() {
        for (Figure figure : Figure.values()) {
            String name = figure.metric.name();
            if ((goal.objective().equals(name) || goal.limit(name).isPresent())
                    && !plant.catalog.metrics.contains(figure.metric)) {
                Warning obstacle = plant.figures.obstacle(figure).orElseThrow();
                throw new InputException(obstacle.path(), "the goal cannot be judged: " + obstacle.message());
            }
        }
        Stream.concat(Stream.of(goal.objective()), goal.limits().stream().map(Limit::metric))
                .filter(name -> name.matches("(?i)pfd[ _-]?(avg)?"))
                .filter(name ->
                        metrics().stream().noneMatch(metric -> metric.name().equals(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "", "the goal names " + name + ", which here is the metric unavailability; write that");
                });
    }

    @Override
    public List<Metric> metrics() {
        return plant.catalog.metrics;
    }

    @Override
    public Encoding<int[]> encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return new RbdEvaluator(analysis, wanted, false);
    }

    @Override
    public Evaluator<int[]> oneOffEvaluator(Set<Metric> wanted) {
        return new RbdEvaluator(analysis, wanted, true);
    }

    @Override
    public List<Purchase> rows(int[] genome) {
        return DesignRows.rows(plant.catalog, genome).stream()
                .map(row -> new Purchase(row.subsystem(), row.version(), row.units()))
                .toList();
    }

    @Override
    public int[] genome(List<Purchase> rows) {
        return DesignRows.genome(
                plant.catalog,
                rows.stream()
                        .map(row -> new DesignRows.Row(row.subsystem(), row.version(), row.units()))
                        .toList());
    }

    @Override
    public List<Warning> warnings() {
        return plant.warnings();
    }

    @Override
    public List<Warning> warnings(int[] genome) {
        return Advice.warnings(analysis, goal, genome);
    }

    @Override
    public List<String> assumptions() {
        return Advice.assumptions(plant);
    }

    @Override
    public Optional<Structure<int[]>> structure() {
        if (!plant.layout.system().isMonotone()) {
            return Optional.empty();
        }
        RbdStructure structure = new RbdStructure(analysis, space);
        return structure.hasLevels() ? Optional.of(structure) : Optional.empty();
    }

    @Override
    public Optional<Monotone> monotone() {
        return Optional.of(new Trends(plant));
    }

    @Override
    public Optional<Branching<int[]>> branching() {
        return MonotoneBranching.of(this, goal);
    }

    @Override
    public Optional<Explainer<int[]>> explainer() {
        return Optional.of(new RbdExplainer(analysis, goal));
    }

    @Override
    public Optional<Simulator<int[]>> simulator() {
        return Optional.of(new RbdSimulator(plant));
    }
}
