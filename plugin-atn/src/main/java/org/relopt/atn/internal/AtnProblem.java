package org.relopt.atn.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.relopt.api.Branching;
import org.relopt.api.Chain;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Preparation;
import org.relopt.api.Problem;
import org.relopt.api.Simulator;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.atn.Placement;
import org.relopt.atn.internal.bound.MonotoneBound;
import org.relopt.atn.internal.bound.SiteChain;
import org.relopt.atn.internal.evaluate.Layers;
import org.relopt.atn.internal.evaluate.Propagator;
import org.relopt.atn.internal.explain.AtnExplainer;
import org.relopt.atn.internal.explain.AtnSimulator;
import org.relopt.atn.internal.network.Network;
import org.relopt.atn.internal.network.NodeCapacity;
import org.relopt.kit.internal.chain.ChainBranching;

/** A network ready for search. The genome holds the site of each element. */
public final class AtnProblem implements Problem<int[], Placement> {
    private static final int UNPLACED = -1;

    private final Network network;

    private final IntegerVector encoding;
    private final Preparation<Optional<Layers>> layers;
    private final Preparation<SiteChain> chain;
    private final Branching<int[]> branching;

    public AtnProblem(Network network, Goal goal) {
        this.network = network;

        IntegerVector.Builder genes = IntegerVector.builder();
        Arrays.stream(network.choices()).forEach(genes::choice);
        if (network.canBeCrowded()) {
            genes.rule(new NodeCapacity(network));
        }
        encoding = genes.build();
        layers = new Preparation<>(team -> Layers.of(network));
        chain = new Preparation<>(team -> new SiteChain(network, layers::get));
        branching = new ChainBranching<>(
                this,
                goal,
                (compiled, tabled, team) -> tabled
                        ? Optional.empty()
                        : Optional.of(() -> new MonotoneBound(chain.get(), compiled, propagator())));
    }

    @Override
    public List<Metric> metrics() {
        return Propagator.METRICS;
    }

    @Override
    public Encoding<int[]> encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return propagator();
    }

    private Propagator propagator() {
        return Propagator.of(network, layers.get());
    }

    @Override
    public List<String> assumptions() {
        List<String> assumptions = new ArrayList<>(List.of(
                "Elements fail independently, also where they share a node, and never disturb each other.",
                "Nodes never fail, and a node passes the signal on only through the elements that stand there.",
                "Every element is placed, at a node where it has rows."));
        if (Arrays.stream(network.emitters())
                .flatMap(Arrays::stream)
                .anyMatch(emitter -> emitter.independent() && emitter.targets().length > 1)) {
            assumptions.add("While a transmitter is up, its links work independently.");
        }
        return assumptions;
    }

    @Override
    public Optional<Chain<int[]>> chain() {
        return Optional.of(chain.get());
    }

    @Override
    public Optional<Branching<int[]>> branching() {
        return Optional.of(branching);
    }

    @Override
    public Optional<Explainer<int[]>> explainer() {
        return Optional.of(new AtnExplainer(network, this::propagator));
    }

    @Override
    public Optional<Simulator<int[]>> simulator() {
        return Optional.of(new AtnSimulator(network));
    }

    @Override
    public List<Placement> rows(int[] genome) {
        return IntStream.range(0, genome.length)
                .mapToObj(element -> new Placement(
                        network.elements().get(element), network.nodes().get(genome[element])))
                .toList();
    }

    @Override
    public int[] genome(List<Placement> rows) {
        Map<String, Integer> elements = new HashMap<>();
        network.elements().forEach(name -> elements.put(name, elements.size()));
        int[] genome = new int[elements.size()];
        Arrays.fill(genome, UNPLACED);
        int[] load = new int[network.sites()];
        for (int index = 0; index < rows.size(); index++) {
            Placement row = rows.get(index);
            String path = "[" + index + "]";
            Integer element = elements.get(row.element());
            if (element == null) {
                throw InputException.unknown(path + ".element", "element", row.element(), network.elements());
            }
            if (genome[element] != UNPLACED) {
                throw new InputException(path + ".element", "'" + row.element() + "' is placed twice; place it once");
            }
            genome[element] = site(element, row, path + ".node");
            if (++load[genome[element]] > network.maxPerNode()) {
                throw new InputException(
                        path + ".node",
                        "node '" + row.node() + "' holds more elements than maxPerNode, " + network.maxPerNode()
                                + "; move one of them");
            }
        }
        for (int element = 0; element < genome.length; element++) {
            if (genome[element] == UNPLACED) {
                throw new InputException(
                        "",
                        "element '" + network.elements().get(element) + "' is not placed; give every element a row");
            }
        }
        return genome;
    }

    private int site(int element, Placement row, String path) {
        List<String> allowed = new ArrayList<>();
        for (int site : network.choices()[element]) {
            if (network.nodes().get(site).equals(row.node())) {
                return site;
            }
            allowed.add(network.nodes().get(site));
        }
        if (!network.nodes().contains(row.node())) {
            throw InputException.unknown(path, "node", row.node(), allowed);
        }
        throw new InputException(
                path,
                "element '" + row.element() + "' has no rows at node '" + row.node() + "'; it may stand at "
                        + String.join(", ", allowed));
    }
}
