package org.relopt.complexnet.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.relopt.api.TooLargeException;
import org.relopt.api.Warning;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.complexnet.internal.evaluate.SubsystemOdds;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.diagram.Importance;
import org.relopt.kit.internal.diagram.Inspector;

/** What an instance may not mean, and what the model takes for granted of it. */
public final class ComplexNetWarnings {
    private static final int MOST_NAMED = 5;

    /** Each link that is tried costs a walk through the network. */
    private static final int MOST_TRIED = 1_000;

    /** A larger network may be evaluated without a diagram, which a warning should not build. */
    private static final int MOST_LINKS_WEIGHED = 150;

    private final ComplexNetInstance instance;
    private final OpenInstance problem;
    private final Components components;

    public ComplexNetWarnings(ComplexNetInstance instance, OpenInstance problem) {
        this.instance = instance;
        this.problem = problem;
        this.components = problem.components;
    }

    public List<Warning> ofInstance() {
        List<Warning> warnings = new ArrayList<>();
        Set<String> used = new HashSet<>();
        instance.paths().forEach(used::addAll);
        instance.links().forEach(link -> link.subsystem().ifPresent(used::add));
        instance.nodes().forEach(node -> used.add(node.subsystem()));
        String place = instance.paths().isEmpty() ? "link or node" : "path";
        for (Subsystem subsystem : components.subsystems) {
            if (!used.contains(subsystem.name())) {
                warnings.add(new Warning(
                        pathOf(subsystem),
                        "subsystem '" + subsystem.name() + "' is on no " + place
                                + ", so its failure counts for nothing;" + " name it in a " + place
                                + ", or delete its rows"));
            }
        }
        warnings.addAll(forced(plainlyForced(), "though the terminals are connected"));
        return warnings;
    }

    /** The links that the default {@code minUnits} has put into a least-cost design which does not need them. */
    public List<Warning> ofDesign(int[] genome) {
        int minimized = problem.preferences.minimizedResource;
        if (minimized < 0
                || instance.links().size() > MOST_LINKS_WEIGHED
                || !plainlyForced().isEmpty()) {
            return List.of();
        }
        List<Integer> links = spareLinks(
                subsystem -> subsystem.use(minimized, genome) > 0 && subsystem.bought(genome) == subsystem.fewest());
        if (links.isEmpty()) {
            return List.of();
        }
        try {
            Importance system = problem.logic().newImportance();
            system.update(SubsystemOdds.of(components, genome));
            links.removeIf(link -> !problem.preferences.areMetBy(valuesWithout(link, genome, system)));
            return forced(links, "though this design meets the goal for less");
        } catch (TooLargeException unknown) {
            return List.of();
        }
    }

    public List<String> assumptions() {
        List<String> all = new ArrayList<>(List.of(
                "Units fail independently: no cause takes several down at once.",
                "Every unit runs for the whole mission and none is repaired; a spare takes over without fail."));
        if (!instance.links().isEmpty()) {
            all.add("A link or a node fails only with the subsystem that it names, and has no limit of capacity.");
        }
        if (Arrays.stream(components.subsystems).anyMatch(subsystem -> subsystem.fewest() > 0)) {
            all.add("Every subsystem is built, unless its minUnits is 0.");
        }
        return all;
    }

    /** Links with a price that the goal minds, if they leave the search no choice or together pass a limit. */
    private List<Integer> plainlyForced() {
        boolean[] minded = new boolean[components.metrics.size()];
        boolean overspent = false;
        for (int resource = Components.FIRST_RESOURCE; resource < minded.length; resource++) {
            minded[resource] = problem.preferences.wantsLess(resource);
            double least = 0;
            for (Subsystem subsystem : components.subsystems) {
                least += leastUse(subsystem, resource);
            }
            overspent |= least > problem.preferences.mostUse(resource);
        }
        boolean any = overspent;
        return spareLinks(subsystem -> {
            boolean priced = false;
            for (int resource = Components.FIRST_RESOURCE; resource < minded.length; resource++) {
                priced |= minded[resource] && leastUse(subsystem, resource) > 0;
            }
            long room = 0;
            for (Version version : subsystem.versions()) {
                room += version.maxUnits;
            }
            return priced && (any || Math.min(room, subsystem.most()) == subsystem.fewest());
        });
    }

    private static double leastUse(Subsystem subsystem, int resource) {
        double least = Double.MAX_VALUE;
        for (Version version : subsystem.versions()) {
            least = Math.min(least, version.leastUsePerUnit(resource));
        }
        return subsystem.fewest() * least;
    }

    /** The subsystems of links that have the default {@code minUnits}, pass a test, and are no single point of failure. */
    private List<Integer> spareLinks(Predicate<Subsystem> test) {
        Set<String> defaults = new HashSet<>();
        instance.links().forEach(link -> link.subsystem().ifPresent(defaults::add));
        instance.subsystems().forEach(rule -> rule.minUnits().ifPresent(given -> defaults.remove(rule.name())));
        List<Integer> links = new ArrayList<>();
        for (int index = 0; index < components.subsystems.length && links.size() < MOST_TRIED; index++) {
            if (defaults.contains(components.subsystems[index].name()) && test.test(components.subsystems[index])) {
                links.add(index);
            }
        }
        if (!links.isEmpty()) {
            Inspector inspector = new Inspector(problem.structure.block());
            boolean[] working = new boolean[components.subsystems.length];
            links.removeIf(link -> {
                Arrays.fill(working, true);
                working[link] = false;
                return !inspector.test(working);
            });
        }
        return links;
    }

    private double[] valuesWithout(int link, int[] genome, Importance system) {
        double[] values = new double[components.metrics.size()];
        values[Components.UNRELIABILITY] = system.ifFailed(link);
        values[Components.RELIABILITY] = 1 - system.ifFailed(link);
        for (int index = 0; index < components.subsystems.length; index++) {
            Subsystem subsystem = components.subsystems[index];
            for (int resource = Components.FIRST_RESOURCE;
                    resource < components.metrics.size() && index != link;
                    resource++) {
                values[resource] += subsystem.use(resource, genome);
            }
        }
        return values;
    }

    private List<Warning> forced(List<Integer> links, String evidence) {
        if (links.isEmpty()) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (int link : links.subList(0, Math.min(MOST_NAMED, links.size()))) {
            names.add("'" + components.subsystems[link].name() + "'");
        }
        Subsystem first = components.subsystems[links.get(0)];
        return List.of(new Warning(
                pathOf(first),
                "the default minUnits forces " + (links.size() == 1 ? "the link " : "the links ")
                        + String.join(", ", names) + (links.size() > MOST_NAMED ? " and others" : "") + " to be built, "
                        + evidence + (links.size() == 1 ? " without it" : " without any one of them")
                        + "; to let the search choose, set minUnits to 0 in subsystems, as in {name: " + names.get(0)
                        + ", minUnits: 0}, or else set it to " + first.fewest()));
    }

    private static String pathOf(Subsystem subsystem) {
        return "components[" + subsystem.versions().get(0).row + "].subsystem";
    }
}
