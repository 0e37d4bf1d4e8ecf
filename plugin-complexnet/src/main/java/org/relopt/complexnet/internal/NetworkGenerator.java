package org.relopt.complexnet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.Link;

/**
 * Random instances by the recipe of Kumar, Chaturvedi and Pahuja: reliabilities from 0.6 to 0.85, uses up to 100, one or
 * five resources, and each limit a random multiple of what one unit of everything uses (their equation 10).
 */
public final class NetworkGenerator {
    private static final List<String> RESOURCES = List.of("cost", "weight", "volume", "power", "labour");

    private NetworkGenerator() {}

    public static Model.Generated<ComplexNetInstance> generate(int size, RandomGenerator random) {
        List<String> resources = RESOURCES.subList(0, random.nextBoolean() ? 1 : RESOURCES.size());
        List<Component> components = new ArrayList<>();
        Map<String, Double> totals = new TreeMap<>();
        for (int subsystem = 1; subsystem <= size; subsystem++) {
            Map<String, Double> uses = new TreeMap<>();
            for (String resource : resources) {
                double use = random.nextInt(1, 101);
                uses.put(resource, use);
                totals.merge(resource, use, Double::sum);
            }
            double reliability = random.nextInt(6000, 8501) / 10_000.0;
            components.add(new Component(
                    String.valueOf(subsystem), Optional.empty(), reliability, uses, Map.of(), Optional.empty()));
        }
        double leastFactor = random.nextBoolean() ? 1.5 : 2.5;
        Goal goal = Goal.maximize("reliability");
        for (Map.Entry<String, Double> total : totals.entrySet()) {
            goal = goal.atMost(total.getKey(), Math.floor((leastFactor + random.nextDouble()) * total.getValue()));
        }
        ComplexNetInstance instance = new ComplexNetInstance(
                components, List.of(), List.of(), ladder(size, random), List.of(), List.of("source", "sink"));
        return new Model.Generated<>(instance, goal);
    }

    /** Two routes from source to sink, with ties between them, like the paper's bridges. Each link is a subsystem. */
    private static List<Link> ladder(int size, RandomGenerator random) {
        List<Link> links = new ArrayList<>();
        String[] ends = {"source", "source"};
        boolean[] grown = new boolean[2];
        while (links.size() < size - 2) {
            if (grown[0] && grown[1]) {
                add(links, ends[0], ends[1]);
                grown = new boolean[2];
            } else {
                int route = grown[0] ? 1 : 0;
                // Now and then a route takes two links between ties, where enough are left.
                route = grown[0] && size - links.size() > 4 && random.nextInt(4) == 0 ? 0 : route;
                String next = "n" + (links.size() + 1);
                add(links, ends[route], next);
                ends[route] = next;
                grown[route] = true;
            }
        }
        for (int route = 0; links.size() < size; route++) {
            add(links, ends[route], "sink");
        }
        return links;
    }

    private static void add(List<Link> links, String from, String to) {
        links.add(new Link(from, to, Optional.of(String.valueOf(links.size() + 1)), false));
    }
}
