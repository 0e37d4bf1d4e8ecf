package org.relopt.complexnet.internal.evaluate;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.complexnet.Allocation;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.internal.catalog.Preferences;
import org.relopt.complexnet.internal.catalog.UnitCaps;
import org.relopt.complexnet.internal.structure.Structure;
import org.relopt.kit.internal.catalog.SearchSpace;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.Logic;

/** An open instance. Its decision diagram is built when something first needs it. */
public abstract class OpenInstance implements Problem<int[], Allocation> {
    public final Components components;
    public final Structure structure;
    public final Preferences preferences;

    /** The most units that a search tries at each position. */
    public final int[] caps;

    public final SearchSpace space;

    private final IntegerVector encoding;
    private final SubsystemOdds.Tables tables;

    private @Nullable Logic logic;

    protected OpenInstance(ComplexNetInstance instance, Goal goal) {
        components = new Components(instance);
        structure = Structure.of(instance, components);
        preferences = new Preferences(components, goal);
        caps = UnitCaps.of(components, preferences);
        space = UnitCaps.space(components, caps);
        encoding = space.encoding(version -> UnitCaps.strength(components.reliability(version)));
        tables = new SubsystemOdds.Tables(components, caps);
    }

    /** Its groups are the subsystems. */
    public synchronized Logic logic() {
        if (logic == null) {
            logic = Logic.of(structure.block());
        }
        return logic;
    }

    public DecisionDiagram diagram() {
        return logic().diagram();
    }

    public SubsystemOdds newOdds() {
        return new SubsystemOdds(components, tables);
    }

    @Override
    public List<Metric> metrics() {
        return components.metrics;
    }

    @Override
    public Encoding<int[]> encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return new ComplexNetEvaluator(
                components, newOdds(), hasProbability(wanted) ? logic().newPass() : null, wanted);
    }

    @Override
    public Evaluator<int[]> oneOffEvaluator(Set<Metric> wanted) {
        return new ComplexNetEvaluator(
                components, newOdds(), hasProbability(wanted) ? logic().newOneOffPass() : null, wanted);
    }

    private boolean hasProbability(Set<Metric> wanted) {
        return wanted.contains(metrics().get(Components.RELIABILITY))
                || wanted.contains(metrics().get(Components.UNRELIABILITY));
    }

    @Override
    public List<Allocation> rows(int[] genome) {
        return components.rows(genome);
    }

    @Override
    public int[] genome(List<Allocation> rows) {
        return components.genome(rows);
    }
}
