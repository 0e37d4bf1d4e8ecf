package org.relopt.lccs.internal.markov;

import java.util.Arrays;
import java.util.List;
import org.relopt.lccs.LccsInstance.Node;

/** What the bypass costs, by node. */
public record Costs(double[] load, double[] transport, double[] unload) {

    public static Costs of(List<Node> nodes) {
        return new Costs(
                nodes.stream().mapToDouble(Node::load).toArray(),
                nodes.stream().mapToDouble(Node::transport).toArray(),
                nodes.stream().mapToDouble(Node::unload).toArray());
    }

    /** Costs under which the expense is the number of nodes with a gap. */
    public static Costs countingGaps(int nodes) {
        double[] ones = new double[nodes];
        Arrays.fill(ones, 1);
        return new Costs(new double[nodes], ones, new double[nodes]);
    }

    public int nodes() {
        return load.length;
    }

    /** For each node and for the destination, an amount that the expense from there on never exceeds. */
    public double[] ceilings() {
        double[] ceilings = new double[nodes() + 1];
        for (int node = nodes() - 1; node >= 0; node--) {
            ceilings[node] = ceilings[node + 1] + Math.max(load[node] + transport[node], unload[node]);
        }
        return ceilings;
    }

    /** These costs, each at the nearest multiple of a unit. */
    public Costs roundedTo(double unit) {
        return new Costs(rounded(load, unit), rounded(transport, unit), rounded(unload, unit));
    }

    private static double[] rounded(double[] costs, double unit) {
        return Arrays.stream(costs).map(cost -> Math.rint(cost / unit) * unit).toArray();
    }
}
