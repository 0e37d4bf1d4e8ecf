package org.relopt.complexnet.internal.bound;

import java.util.Set;
import org.relopt.api.Evaluator;
import org.relopt.complexnet.internal.catalog.Catalog;
import org.relopt.complexnet.internal.catalog.Subsystem;
import org.relopt.complexnet.internal.catalog.Version;
import org.relopt.complexnet.internal.catalog.WorkingUnits;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.complexnet.internal.evaluate.SubsystemOdds;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.Sensitivities;

/**
 * Looks greedily for any design that meets the goal's limits. No better design uses more of the resource that the goal
 * minimizes, and that ceiling keeps the lists of mixes short and the tables of bounds fine.
 */
final class CostCeiling {
    private static final long MOST_WORK = 50_000_000;

    private final OpenInstance problem;
    private final DecisionDiagram diagram;
    private final int[] genome;
    private final double[] values;

    /** What a unit of each resource is worth to the greedy choice. */
    private final double[] prices;

    private CostCeiling(OpenInstance problem, DecisionDiagram diagram, double priceOfLimits) {
        this.problem = problem;
        this.diagram = diagram;
        this.genome = new int[problem.catalog.genomeLength];
        this.values = new double[problem.catalog.metrics.size()];
        this.prices = new double[problem.catalog.resources.size()];
        for (int resource = 0; resource < prices.length; resource++) {
            double typical = 0;
            for (Subsystem subsystem : problem.catalog.subsystems) {
                for (Version version : subsystem.versions()) {
                    typical += version.leastUsePerUnit(resource);
                }
            }
            boolean limited = problem.preferences.mostUse(resource) < Double.POSITIVE_INFINITY;
            double price = resource == problem.preferences.minimizedResource ? 1 : limited ? priceOfLimits : 0;
            prices[resource] = typical > 0 ? price / typical : 0;
        }
    }

    /** Infinity if it finds no such design. The diagram has a level for every subsystem. */
    static double find(OpenInstance problem, DecisionDiagram diagram, Runnable checkpoint) {
        double ceiling = new CostCeiling(problem, diagram, 0.1).search(checkpoint);
        return ceiling < Double.POSITIVE_INFINITY ? ceiling : new CostCeiling(problem, diagram, 10).search(checkpoint);
    }

    private double search(Runnable checkpoint) {
        Subsystem[] subsystems = problem.catalog.subsystems;
        long work = 0;
        long workEach = diagram.size();
        for (Subsystem subsystem : subsystems) {
            long versions = subsystem.versions().length;
            workEach += 16 * versions * versions * subsystem.required() * subsystem.required();
            fillCheaply(subsystem);
        }
        Evaluator<int[]> evaluator = problem.evaluator(Set.copyOf(problem.metrics()));
        do {
            checkpoint.run();
            evaluator.evaluate(genome, values);
            if (problem.preferences.areMetBy(values) && problem.encoding().isValid(genome)) {
                return values[Catalog.FIRST_RESOURCE + problem.preferences.minimizedResource];
            }
            work += workEach;
        } while (work < MOST_WORK && addBestUnit());
        return Double.POSITIVE_INFINITY;
    }

    /** With fewer units than a subsystem requires, one more would show no gain. */
    private void fillCheaply(Subsystem subsystem) {
        for (int units = 0; units < Math.max(subsystem.minUnits(), subsystem.required()); units++) {
            int cheapest = -1;
            for (int version = 0; version < subsystem.versions().length; version++) {
                if (hasRoom(subsystem, version)
                        && (cheapest < 0 || price(subsystem, version) < price(subsystem, cheapest))) {
                    cheapest = version;
                }
            }
            if (cheapest >= 0) {
                genome[subsystem.first() + cheapest]++;
            }
        }
    }

    private boolean addBestUnit() {
        double[] odds = SubsystemOdds.of(problem.catalog, genome);
        Sensitivities sensitivities = Sensitivities.of(diagram, odds);
        int best = -1;
        double bestRatio = 0;
        for (int index = 0; index < problem.catalog.subsystems.length; index++) {
            Subsystem subsystem = problem.catalog.subsystems[index];
            for (int version = 0; version < subsystem.versions().length; version++) {
                if (hasRoom(subsystem, version)) {
                    int position = subsystem.first() + version;
                    genome[position]++;
                    double failure = WorkingUnits.failure(WorkingUnits.ofMix(subsystem, genome, subsystem.first()));
                    genome[position]--;
                    double gain = sensitivities.birnbaum(index) * (odds[2 * index] - failure);
                    double ratio = gain / Math.max(price(subsystem, version), 1e-12);
                    best = ratio > bestRatio ? position : best;
                    bestRatio = Math.max(ratio, bestRatio);
                }
            }
        }
        if (best >= 0) {
            genome[best]++;
        }
        return best >= 0;
    }

    private boolean hasRoom(Subsystem subsystem, int version) {
        int position = subsystem.first() + version;
        boolean room = genome[position] < problem.caps[position]
                && subsystem.totalUnits(genome, subsystem.first()) < subsystem.maxUnits();
        for (int resource = 0; room && resource < prices.length; resource++) {
            double total = values[Catalog.FIRST_RESOURCE + resource] + nextUse(subsystem, version, resource);
            room = total <= problem.preferences.mostUse(resource);
        }
        return room;
    }

    private double price(Subsystem subsystem, int version) {
        double price = 0;
        for (int resource = 0; resource < prices.length; resource++) {
            price += prices[resource] * nextUse(subsystem, version, resource);
        }
        return price;
    }

    private double nextUse(Subsystem subsystem, int version, int resource) {
        int units = genome[subsystem.first() + version];
        return subsystem.versions()[version].use(resource, units + 1)
                - subsystem.versions()[version].use(resource, units);
    }
}
