package org.relopt.kit.internal.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.relopt.kit.internal.diagram.MinimalSets.Listing;

/**
 * The lightest minimal cuts, module by module. A minimal cut of a module is a minimal cut over its parts, with a minimal
 * cut of each of those; so its k lightest use only the k lightest of each kind.
 */
final class LeadingCuts {
    private static final int MOST_STEPS = 3_000_000;

    private LeadingCuts() {}

    /** One group, or else a cut of each of several parts: number {@code choices[i]} of {@code options.get(i)}. */
    private record Cut(long weight, int group, List<List<Cut>> options, int[] choices, int lastRaised)
            implements Comparable<Cut> {
        @Override
        public int compareTo(Cut other) {
            return Long.compare(weight, other.weight);
        }
    }

    static Listing list(ModuleDiagram[] modules, long[] weights, int wanted) {
        List<List<Cut>> ofModules = new ArrayList<>();
        boolean finished = true;
        for (ModuleDiagram module : modules) {
            List<List<Cut>> ofParts = new ArrayList<>();
            long[] least = new long[module.parts.length];
            for (int part : module.parts) {
                List<Cut> cuts = part < 0
                        ? ofModules.get(~part)
                        : List.of(new Cut(weights[part], part, List.of(), new int[0], 0));
                least[ofParts.size()] = cuts.isEmpty() ? MinimalSets.UNREACHABLE : cuts.get(0).weight;
                ofParts.add(cuts);
            }
            boolean monotone = module.logic.isMonotone();
            Listing overParts = new MinimalSets(module.bdd(), false, monotone, least).list(wanted, MOST_STEPS);
            finished &= overParts.finished();
            ofModules.add(expand(overParts.sets(), ofParts, wanted));
        }
        List<List<Integer>> sets = new ArrayList<>();
        for (Cut cut : ofModules.get(modules.length - 1)) {
            sets.add(groups(cut));
        }
        return new Listing(sets, finished);
    }

    private static List<Cut> expand(List<List<Integer>> overParts, List<List<Cut>> ofParts, int wanted) {
        PriorityQueue<Cut> open = new PriorityQueue<>();
        for (List<Integer> parts : overParts) {
            List<List<Cut>> options = new ArrayList<>();
            long weight = 0;
            for (int part : parts) {
                options.add(ofParts.get(part));
                weight += ofParts.get(part).get(0).weight;
            }
            open.add(new Cut(weight, -1, options, new int[parts.size()], 0));
        }
        List<Cut> cuts = new ArrayList<>();
        while (!open.isEmpty() && cuts.size() < wanted) {
            Cut cut = open.remove();
            cuts.add(cut);
            // Raising no choice before the last one raised reaches each combination once.
            for (int place = cut.lastRaised; place < cut.choices.length; place++) {
                List<Cut> option = cut.options.get(place);
                if (cut.choices[place] + 1 < option.size()) {
                    int[] choices = cut.choices.clone();
                    long rise = option.get(++choices[place]).weight - option.get(cut.choices[place]).weight;
                    open.add(new Cut(cut.weight + rise, -1, cut.options, choices, place));
                }
            }
        }
        return cuts;
    }

    private static List<Integer> groups(Cut top) {
        List<Integer> groups = new ArrayList<>();
        Deque<Cut> open = new ArrayDeque<>(List.of(top));
        while (!open.isEmpty()) {
            Cut cut = open.pop();
            if (cut.group >= 0) {
                groups.add(cut.group);
            }
            for (int place = 0; place < cut.choices.length; place++) {
                open.push(cut.options.get(place).get(cut.choices[place]));
            }
        }
        groups.sort(null);
        return List.copyOf(groups);
    }
}
