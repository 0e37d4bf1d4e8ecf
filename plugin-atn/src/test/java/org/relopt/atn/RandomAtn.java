package org.relopt.atn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.atn.AtnInstance.State;
import org.relopt.atn.AtnInstance.Transmitter;

/** Tiny random networks with goals of every kind, for comparison with enumeration. */
public final class RandomAtn {
    private final RandomGenerator random;
    private final int sites;
    private final int nodes;
    private final List<State> states = new ArrayList<>();
    private final List<Transmitter> transmitters = new ArrayList<>();

    /** Probabilities are near 1 or near 0 by this much, or anywhere if it is 0. */
    private final double extreme;

    private RandomAtn(RandomGenerator random, int mostSites) {
        this.random = random;
        sites = random.nextInt(1, mostSites + 1);
        nodes = sites + random.nextInt(1, 4);
        extreme = new double[] {0, 0, 0, 0, 1e-6, -1e-6}[random.nextInt(6)];
    }

    /** A network with at most 3,125 designs. */
    public static Model.Generated<AtnInstance> small(RandomGenerator random) {
        AtnInstance instance = instance(random, 5, 5);
        return new Model.Generated<>(instance, goal(instance, random));
    }

    static AtnInstance instance(RandomGenerator random, int mostSites, int mostElements) {
        return new RandomAtn(random, mostSites).network(random.nextInt(1, mostElements + 1));
    }

    private AtnInstance network(int elements) {
        int fewestPerNode = (elements + sites - 1) / sites;
        long behaviour = random.nextLong();
        for (int element = 0; element < elements; element++) {
            // Repeating a seed makes interchangeable elements. A home site for each keeps any cap possible.
            behaviour = random.nextInt(3) == 0 ? behaviour : random.nextLong();
            SplittableRandom own = new SplittableRandom(behaviour);
            double share = new double[] {0, 0.5, 1, 1}[own.nextInt(4)];
            for (int site = 0; site < sites; site++) {
                SplittableRandom there = own.split();
                if (own.nextDouble() < share || site == element % sites) {
                    describe("E" + element, site, there);
                }
            }
        }
        List<String> leaves = new ArrayList<>();
        for (int node = nodes - 1; node >= 0; node--) {
            if (isNamed(name(node)) && (leaves.isEmpty() || random.nextInt(node < sites ? 8 : 2) == 0)) {
                leaves.add(name(node));
            }
        }
        Collections.shuffle(states, new Random(random.nextLong()));
        Collections.shuffle(transmitters, new Random(random.nextLong()));
        String root = name(Math.min(sites, elements) > 1 && random.nextInt(10) == 0 ? 1 : 0);
        Optional<Integer> cap =
                random.nextBoolean() ? Optional.empty() : Optional.of(fewestPerNode + random.nextInt(2));
        return new AtnInstance(root, leaves, cap, states, transmitters);
    }

    private static String name(int node) {
        return "n" + node;
    }

    private boolean isNamed(String node) {
        return states.stream()
                        .anyMatch(
                                row -> row.node().equals(node) || row.reaches().contains(node))
                || transmitters.stream()
                        .anyMatch(row -> row.node().equals(node) || row.links().containsKey(node));
    }

    private void describe(String element, int site, RandomGenerator own) {
        if (own.nextBoolean()) {
            Map<String, Double> links = new LinkedHashMap<>();
            targets(site, own).forEach(target -> links.put(target, probability(own)));
            transmitters.add(new Transmitter(element, name(site), probability(own), links));
            return;
        }
        double up = probability(own);
        states.add(new State(element, name(site), List.of(), 1 - up));
        for (int left = own.nextInt(1, 4); left > 0; left--) {
            double share = left == 1 ? 1 : probability(own);
            states.add(new State(element, name(site), targets(site, own), up * share));
            up *= 1 - share;
        }
    }

    private List<String> targets(int site, RandomGenerator own) {
        return IntStream.range(site + 1, nodes)
                .filter(node -> own.nextInt(node <= site + 2 ? 6 : 2) > 0)
                .mapToObj(RandomAtn::name)
                .toList();
    }

    private double probability(RandomGenerator own) {
        if (own.nextInt(12) == 0) {
            return own.nextInt(2);
        }
        double drawn = own.nextInt(30, 100) / 100.0;
        return extreme == 0 ? drawn : extreme > 0 ? 1 - extreme * drawn : -extreme * drawn;
    }

    /** Limits lie at or near the values of one design, and mostly point the usual way. */
    static Goal goal(AtnInstance instance, RandomGenerator random) {
        String[] metrics = {"reliability", "unreliability"};
        Designs designs = new Designs(instance);
        double[] values = designs.values(designs.random(random));
        boolean odd = random.nextInt(3) == 0;
        int objective = random.nextInt(2);
        Goal goal = (odd ? random.nextBoolean() : objective == 0)
                ? Goal.maximize(metrics[objective])
                : Goal.minimize(metrics[objective]);
        for (int metric = 0; metric < 2; metric++) {
            if (random.nextInt(3) == 0) {
                double limit = Math.min(1, values[metric] * (random.nextBoolean() ? 1 : random.nextDouble(0.5, 1.5)));
                boolean fromBelow = odd ? random.nextBoolean() : metric == 0;
                goal = fromBelow ? goal.atLeast(metrics[metric], limit) : goal.atMost(metrics[metric], limit);
            }
        }
        return goal;
    }
}
