package org.relopt.complexnet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Branching;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.PathSets;
import org.relopt.api.Problem;
import org.relopt.api.Simulator;
import org.relopt.api.TooLargeException;
import org.relopt.api.encoding.IntegerVector;

/** An open instance. Its decision diagram is built when something first needs it. */
final class ComplexNetProblem implements Problem<int[], Allocation> {
    /** Up to this many nodes, each evaluator keeps a value for every one. */
    private static final int MOST_FLAT_NODES = 1 << 18;

    final Catalog catalog;
    final Structure structure;
    final Preferences preferences;

    /** The most units that a search tries at each position. */
    final int[] caps;

    private final IntegerVector encoding;
    private final SubsystemOdds.Tables tables;
    private final ComplexNetBranching branching = new ComplexNetBranching(this);

    private @Nullable DecisionDiagram diagram;
    private @Nullable TooLargeException refusal;
    private FlatPass.@Nullable Nodes flatNodes;

    ComplexNetProblem(ComplexNetInstance instance, Goal goal) {
        catalog = new Catalog(instance);
        structure = Structure.of(instance, catalog);
        preferences = new Preferences(catalog, goal);
        caps = UnitCaps.of(catalog, preferences);
        encoding = UnitCaps.encoding(catalog, caps);
        tables = new SubsystemOdds.Tables(catalog, caps);
    }

    synchronized DecisionDiagram diagram() {
        if (refusal != null) {
            throw refusal;
        }
        if (diagram == null) {
            try {
                diagram = structure.compile();
            } catch (TooLargeException tooLarge) {
                refusal = tooLarge;
                throw tooLarge;
            }
        }
        return diagram;
    }

    synchronized DiagramPass newPass() {
        if (diagram().size() > MOST_FLAT_NODES) {
            return new LevelPass(diagram());
        }
        if (flatNodes == null) {
            flatNodes = new FlatPass.Nodes(diagram());
        }
        return new FlatPass(flatNodes, catalog.subsystems.length);
    }

    SubsystemOdds newOdds() {
        return new SubsystemOdds(catalog, tables);
    }

    @Override
    public List<Metric> metrics() {
        return catalog.metrics;
    }

    @Override
    public Encoding<int[]> encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        boolean probabilities = wanted.contains(metrics().get(Catalog.RELIABILITY))
                || wanted.contains(metrics().get(Catalog.UNRELIABILITY));
        return new ComplexNetEvaluator(catalog, newOdds(), probabilities ? newPass() : null, wanted);
    }

    @Override
    public List<Allocation> rows(int[] genome) {
        return DesignRows.rows(catalog, genome);
    }

    @Override
    public int[] genome(List<Allocation> rows) {
        return DesignRows.genome(catalog, rows);
    }

    @Override
    public Optional<Branching<int[]>> branching() {
        return Optional.of(branching);
    }

    @Override
    public Optional<PathSets<int[]>> pathSets() {
        return Optional.of(new ComplexNetPaths(this));
    }

    @Override
    public Optional<Explainer<int[]>> explainer() {
        return Optional.of(new ComplexNetExplainer(this));
    }

    @Override
    public Optional<Simulator<int[]>> simulator() {
        return Optional.of(new ComplexNetSimulator(catalog, structure));
    }
}
