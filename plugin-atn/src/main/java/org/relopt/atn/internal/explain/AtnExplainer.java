package org.relopt.atn.internal.explain;

import static org.relopt.atn.internal.evaluate.Propagator.UNRELIABILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.relopt.api.Explainer;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;
import org.relopt.atn.internal.evaluate.Layer;
import org.relopt.atn.internal.evaluate.LayerCompiler;
import org.relopt.atn.internal.evaluate.Layers;
import org.relopt.atn.internal.evaluate.Propagator;
import org.relopt.atn.internal.evaluate.SenderSweep;
import org.relopt.atn.internal.network.Emitter;
import org.relopt.atn.internal.network.EmittersByNode;
import org.relopt.atn.internal.network.Network;

/** How likely each node is to get the signal, and how much the network depends on each element. */
public final class AtnExplainer implements Explainer<int[]> {
    private final Network network;
    private final Supplier<Propagator> propagators;

    public AtnExplainer(Network network, Supplier<Propagator> propagators) {
        this.network = network;
        this.propagators = propagators;
    }

    @Override
    public List<Table> tables(int[] genome) {
        Emitter[] placed = network.placed(genome);
        double[] reach = LayerCompiler.toEveryNode(network, Layers.worthwhileStates(network))
                .map(layers -> reach(layers, placed))
                .orElseGet(() -> new SenderSweep(network).reach(placed));
        Table table = new Table("reach", "Probability of reaching each node", "node", "role", "probability")
                .chart(Table.Chart.BARS)
                .note(
                        "The network works only if every leaf is reached at once, so it does no better than its worst leaf.");
        for (int node : network.order()) {
            String role = node == network.root() ? "root" : network.leaves().get(node) ? "leaf" : "relay";
            table.add(network.nodes().get(node), role, Math.min(1, reach[node]));
        }
        return List.of(table);
    }

    private double[] reach(List<Layer> layers, Emitter[] placed) {
        int[] order = network.order();
        EmittersByNode byNode = new EmittersByNode(order.length);
        byNode.sort(placed);
        double[] reach = new double[order.length];
        double[] mass = LayerCompiler.start(layers.get(0));
        for (int position = 0; position < order.length; position++) {
            Layer layer = layers.get(position);
            reach[order[position]] = Arrays.stream(mass, 0, layer.active()).sum();
            for (int index = byNode.first(order[position]); index != EmittersByNode.END; index = byNode.next(index)) {
                layer.send(placed[index], mass, new double[layer.active()]);
            }
            double[] next = new double[layers.get(position + 1).length()];
            layer.pass(mass, 0, next, 0);
            mass = next;
        }
        return reach;
    }

    @Override
    public List<PartRisk> parts(int[] genome) {
        Propagator propagator = propagators.get();
        Emitter[] placed = network.placed(genome);
        List<PartRisk> parts = new ArrayList<>();
        for (int element = 0; element < placed.length; element++) {
            Emitter emitter = placed[element];
            placed[element] = emitter.failed();
            double ifFailed = unreliability(propagator, placed);
            placed[element] = emitter.perfect();
            double ifPerfect = unreliability(propagator, placed);
            placed[element] = emitter;
            parts.add(new PartRisk(network.elements().get(element), emitter.down(), ifFailed, ifPerfect));
        }
        return parts;
    }

    private static double unreliability(Propagator propagator, Emitter[] placed) {
        double[] values = new double[Propagator.METRICS.size()];
        propagator.propagate(placed, values);
        return values[UNRELIABILITY];
    }

    /** Draws the links that the placed elements can make. */
    @Override
    public Optional<Diagram> diagram(int[] genome) {
        Emitter[] placed = network.placed(genome);
        List<Integer> rootFirst = new ArrayList<>(List.of(network.root()));
        Arrays.stream(network.order()).filter(node -> node != network.root()).forEach(rootFirst::add);
        int[] drawnAs = new int[rootFirst.size()];
        for (int index = 0; index < drawnAs.length; index++) {
            drawnAs[rootFirst.get(index)] = index;
        }
        EmittersByNode byNode = new EmittersByNode(drawnAs.length);
        byNode.sort(placed);
        List<Diagram.Node> nodes = new ArrayList<>();
        Set<Diagram.Link> links = new LinkedHashSet<>();
        for (int node : rootFirst) {
            List<String> contents = new ArrayList<>();
            for (int element = byNode.first(node); element != EmittersByNode.END; element = byNode.next(element)) {
                contents.add(network.elements().get(element));
                for (int target : placed[element].targets()) {
                    links.add(new Diagram.Link(drawnAs[node], drawnAs[target], "", true));
                }
            }
            boolean terminal = node == network.root() || network.leaves().get(node);
            nodes.add(new Diagram.Node(network.nodes().get(node), contents, terminal));
        }
        return Optional.of(new Diagram(nodes, List.copyOf(links)));
    }
}
