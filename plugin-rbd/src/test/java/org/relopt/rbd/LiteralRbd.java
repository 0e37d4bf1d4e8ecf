package org.relopt.rbd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.relopt.rbd.RbdInstance.Block;
import org.relopt.rbd.RbdInstance.Gate;
import org.relopt.rbd.RbdInstance.Link;
import org.relopt.rbd.RbdInstance.Subsystem;

/** The metrics of a design of {@link RandomRbd}, from a list of every state of its subsystems. */
final class LiteralRbd {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12, 0, 1);

    private final RbdInstance instance;
    private final List<String> names;
    private final List<LiteralSubsystem> subsystems = new ArrayList<>();
    private final boolean[] works;

    LiteralRbd(RbdInstance instance, List<Purchase> design) {
        this.instance = instance;
        names = instance.subsystems().stream().map(Subsystem::name).toList();
        for (Subsystem rule : instance.subsystems()) {
            List<Component> rows = instance.components().stream()
                    .filter(row -> row.subsystem().orElseThrow().equals(rule.name()))
                    .toList();
            int[] counts = rows.stream()
                    .mapToInt(row -> row.installed().orElse(0) + bought(row, design))
                    .toArray();
            subsystems.add(new LiteralSubsystem(rule, rows, counts));
        }
        works = new boolean[1 << names.size()];
        for (int failed = 0; failed < works.length; failed++) {
            works[failed] = systemWorks(failed);
        }
    }

    private static int bought(Component row, List<Purchase> design) {
        return design.stream()
                .filter(each -> row.subsystem().orElseThrow().equals(each.subsystem())
                        && row.version().equals(each.version()))
                .mapToInt(Purchase::units)
                .sum();
    }

    static double probability(int failed, double[] downs) {
        double product = 1;
        for (int index = 0; index < downs.length; index++) {
            product *= (failed >> index & 1) == 1 ? downs[index] : 1 - downs[index];
        }
        return product;
    }

    double unreliability(double time) {
        return down(true, time);
    }

    /** The test intervals are 100 to 400 hours, so they fall together after 1200. */
    double unavailability() {
        boolean tested = instance.components().stream()
                .anyMatch(row -> row.testInterval().isPresent());
        return tested ? integral(time -> down(false, time), 0, 100, 12) / 1200 : down(false, 0);
    }

    double mttf() {
        if (works[works.length - 1]) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.exp(-4)
                + integral(log -> Math.exp(log) * (1 - down(true, Math.exp(log))), -4, 1, 17)
                - Math.exp(-4) * down(true, 0);
    }

    double frequency() {
        double[] downs =
                subsystems.stream().mapToDouble(each -> each.down(false, 0)).toArray();
        double total = 0;
        for (int next = 0; next < downs.length; next++) {
            double[] others = downs.clone();
            others[next] = 0;
            double frequency = subsystems.get(next).frequency();
            for (int failed = 0; failed < works.length; failed++) {
                total += works[failed] && !works[failed | 1 << next] ? probability(failed, others) * frequency : 0;
            }
        }
        return total;
    }

    private static double integral(UnivariateFunction function, double from, double step, int steps) {
        double total = 0;
        for (int index = 0; index < steps; index++) {
            double start = from + index * step;
            total += step * RULE.integrate(share -> function.value(start + share * step));
        }
        return total;
    }

    private double down(boolean mission, double time) {
        double[] downs = subsystems.stream()
                .mapToDouble(each -> each.down(mission, time))
                .toArray();
        double total = 0;
        for (int failed = 0; failed < works.length; failed++) {
            total += works[failed] ? 0 : probability(failed, downs);
        }
        return total;
    }

    private boolean systemWorks(int failed) {
        if (instance.links().isEmpty()) {
            return (instance.blocks().isEmpty() && instance.gates().isEmpty()) ? failed == 0 : works("b1", failed);
        }
        Set<String> reached = new HashSet<>(Set.of("n0"));
        Set<String> dead = new HashSet<>();
        instance.nodes().stream()
                .filter(node -> !works(node.subsystem(), failed))
                .forEach(node -> dead.add(node.name()));
        for (int round = 0; round < 3; round++) {
            reached.removeAll(dead);
            for (Link link : instance.links()) {
                boolean open = works(link.subsystem().orElseThrow(), failed)
                        && !dead.contains(link.from())
                        && !dead.contains(link.to());
                if (open && (reached.contains(link.from()) || (!link.directed() && reached.contains(link.to())))) {
                    reached.addAll(List.of(link.from(), link.to()));
                }
            }
        }
        return reached.containsAll(instance.terminals().isEmpty() ? List.of("n0", "n1", "n2") : instance.terminals());
    }

    private boolean works(String name, int failed) {
        for (Block block : instance.blocks()) {
            if (block.name().equals(name)) {
                long working = Stream.concat(block.series().stream(), block.parallel().stream())
                        .filter(part -> works(part, failed))
                        .count();
                return working
                        >= (block.series().isEmpty()
                                ? block.required().orElse(1)
                                : block.series().size());
            }
        }
        for (Gate gate : instance.gates()) {
            if (gate.name().equals(name)) {
                long down = gate.inputs().stream()
                        .filter(input -> !works(input, failed))
                        .count();
                return switch (gate.type()) {
                    case AND -> down < gate.inputs().size();
                    case OR -> down == 0;
                    case AT_LEAST -> down < gate.min().orElseThrow();
                    case NOT -> down == 1;
                    case XOR -> down % 2 == 0;
                };
            }
        }
        return (failed >> names.indexOf(name) & 1) == 0;
    }
}
