package org.relopt.rbd;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model.Generated;
import org.relopt.rbd.Component.Life;
import org.relopt.rbd.RbdInstance.Block;
import org.relopt.rbd.RbdInstance.Gate;
import org.relopt.rbd.RbdInstance.Link;
import org.relopt.rbd.RbdInstance.Node;
import org.relopt.rbd.RbdInstance.Subsystem;

/** Instances with every mix of options that has an exact model, and few enough designs to list. */
public final class RandomRbd {
    private enum Data {
        FIXED,
        MISSION,
        REPAIRED,
        MIXED
    }

    private final RandomGenerator random;
    private final Data data;
    private final List<String> names = new ArrayList<>();
    private final List<Component> components = new ArrayList<>();
    private final List<Subsystem> subsystems = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Gate> gates = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();

    private RandomRbd(RandomGenerator random) {
        this.random = random;
        data = Data.values()[random.nextInt(4)];
    }

    /** An instance with a goal on any of its metrics. Some goals cannot be met, and some ask for more failures. */
    public static Generated<RbdInstance> small(RandomGenerator random) {
        RbdInstance instance = new RandomRbd(random).instance();
        Designs designs = new Designs(instance);
        List<Metric> metrics = designs.problem.metrics();
        Metric figure = metrics.get(random.nextInt(metrics.size() - 2));
        boolean more = figure.higherIsBetter() == (random.nextInt(10) > 0);
        int[] genome = designs.random(random);
        double reached = designs.value(genome, figure.name());
        if (random.nextBoolean() || !Double.isFinite(reached)) {
            Goal goal = more ? Goal.maximize(figure.name()) : Goal.minimize(figure.name());
            goal = goal.atMost("cost", designs.value(genome, "cost"));
            return new Generated<>(
                    instance, random.nextBoolean() ? goal : goal.atMost("weight", designs.value(genome, "weight")));
        }
        double limit = reached * random.nextDouble(0.5, 1.3);
        limit = figure.complement().isPresent() ? Math.min(limit, 0.999) : limit;
        Goal cheapest = Goal.minimize("cost");
        return new Generated<>(
                instance, more ? cheapest.atLeast(figure.name(), limit) : cheapest.atMost(figure.name(), limit));
    }

    static RbdInstance instance(RandomGenerator random) {
        return new RandomRbd(random).instance();
    }

    private RbdInstance instance() {
        int size = random.nextInt(1, 5);
        for (int index = 0; index < size; index++) {
            addSubsystem("s" + index, index < 2 && random.nextBoolean() ? 2 : 1);
        }
        int structure = random.nextInt(8);
        if (structure > 2) {
            addBlocksAndGates(structure == 7);
        } else if (structure > 0) {
            addNetwork();
        }
        boolean timed = data == Data.MISSION || (data != Data.FIXED && random.nextBoolean());
        return new RbdInstance(
                components,
                subsystems,
                random.nextInt(4) > 0,
                blocks,
                gates,
                Optional.empty(),
                links,
                nodes,
                !links.isEmpty() && random.nextBoolean() ? List.of("n0", "n1") : List.of(),
                timed ? Optional.of(random.nextDouble(100, 900)) : Optional.empty());
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    private void addSubsystem(String name, int versions) {
        int required = oneIn(3) ? 2 : 1;
        boolean crews = (data == Data.REPAIRED || data == Data.MIXED) && oneIn(4);
        names.add(name);
        subsystems.add(new Subsystem(
                name,
                required,
                random.nextInt(2) * required,
                oneIn(4) ? Optional.of(3) : Optional.empty(),
                crews ? Optional.of(random.nextInt(1, 3)) : Optional.empty()));
        for (int version = 0; version < versions; version++) {
            Component.Builder row = Component.of(name)
                    .version("v" + version)
                    .uses("cost", random.nextInt(1, 10))
                    .uses("weight", random.nextInt(5))
                    .maxUnits(versions == 1 ? random.nextInt(2, 4) : 2);
            if (version == 0 && oneIn(4)) {
                row.installed(1);
            }
            if (oneIn(6)) {
                row.discount(2, random.nextDouble(0.3, 1));
            }
            addFailureData(row, required, crews);
            components.add(row.build());
        }
    }

    private void addFailureData(Component.Builder row, int required, boolean crews) {
        double mean = random.nextDouble(400, 3000);
        boolean waits = oneIn(3);
        boolean takesCommonCause = true;
        if (data == Data.FIXED || (data == Data.MIXED && !crews && oneIn(4))) {
            row.failureProbability(oneIn(10) ? random.nextInt(2) : random.nextDouble(0.5));
        } else if (data == Data.MIXED && !crews && random.nextBoolean()) {
            row.mtbf(mean)
                    .tested(100.0 * random.nextInt(1, 5), oneIn(2) ? random.nextDouble() : 0)
                    .mttr(random.nextInt(30));
        } else {
            if (!crews && oneIn(3)) {
                waits &= data == Data.MISSION && required == 1;
                double shape = random.nextDouble(0.7, 3);
                boolean gamma = waits || random.nextBoolean();
                row.life(gamma ? Life.GAMMA : Life.WEIBULL, shape, gamma ? mean / shape : mean);
                takesCommonCause = !waits;
            } else {
                row.failureRate(1 / mean);
            }
            if (waits) {
                row.standby(takesCommonCause && random.nextBoolean() ? random.nextDouble() : 0)
                        .startProbability(oneIn(3) ? 1 : random.nextDouble(0.5, 1))
                        .switchReliability(oneIn(2) ? 1 : random.nextDouble(0.5, 1));
            }
            if (data != Data.MISSION) {
                row.mttr(random.nextDouble(20, 400));
            }
        }
        if (takesCommonCause && random.nextBoolean()) {
            row.commonCause(oneIn(10) ? 1 : random.nextDouble(0.4));
        }
    }

    private String anyName() {
        return names.get(random.nextInt(names.size()));
    }

    private void addBlocksAndGates(boolean negates) {
        List<String> unused = new ArrayList<>(names);
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            String name = "b" + left;
            List<String> inputs = new ArrayList<>(left == 1 ? unused : List.of(anyName()));
            names.stream().filter(each -> !inputs.contains(each) && oneIn(3)).forEach(inputs::add);
            int some = random.nextInt(1, inputs.size() + 1);
            switch (negates && random.nextBoolean() ? 5 : random.nextInt(5)) {
                case 0 -> blocks.add(new Block(name, inputs, List.of(), Optional.empty()));
                case 1 -> blocks.add(new Block(name, List.of(), inputs, Optional.of(some)));
                case 2 -> gates.add(new Gate(name, Gate.Type.AND, inputs, Optional.empty()));
                case 3 -> gates.add(new Gate(name, Gate.Type.OR, inputs, Optional.empty()));
                case 4 -> gates.add(new Gate(name, Gate.Type.AT_LEAST, inputs, Optional.of(some)));
                default ->
                    gates.add(new Gate(
                            name, inputs.size() == 1 ? Gate.Type.NOT : Gate.Type.XOR, inputs, Optional.empty()));
            }
            unused.removeAll(inputs);
            unused.add(name);
            names.add(name);
        }
    }

    private void addNetwork() {
        if (names.size() > 1 && oneIn(3)) {
            blocks.add(new Block("duct", List.copyOf(names.subList(0, 2)), List.of(), Optional.empty()));
            names.add("duct");
        }
        for (String name : names) {
            int from = links.size() % 3;
            links.add(new Link("n" + from, "n" + (from + 1) % 3, Optional.of(name), oneIn(5)));
        }
        links.add(new Link("n0", "n2", Optional.of(anyName()), false));
        if (oneIn(3)) {
            nodes.add(new Node("n" + random.nextInt(3), anyName()));
        }
    }
}
