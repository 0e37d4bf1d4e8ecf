package org.relopt.optimizer.seriesexact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.relopt.api.Enumerable;
import org.relopt.api.Goal;
import org.relopt.api.Ranking;
import org.relopt.optimizer.seriesexact.Chain.Link;

/** A small random chain and a goal, with the values of all its designs. */
final class RandomChain {
    private static final int MOST_DESIGNS = 3000;

    final Chain chain;
    final Goal goal;
    final List<double[]> designs = new ArrayList<>();

    private final SplittableRandom random;
    private final int levels;
    private final boolean risingLevels;
    private final boolean wholeUses;
    /** One link in so many cannot meet a level. */
    private final int hopelessOdds;
    /** The hazard of a link that uses nothing. It makes systems from nearly perfect to nearly hopeless. */
    private final double hazard;

    RandomChain(long seed) {
        random = new SplittableRandom(seed);
        levels = oneIn(3) ? 1 : random.nextInt(2, 6);
        risingLevels = !oneIn(3);
        wholeUses = oneIn(2);
        hopelessOdds = new int[] {3, 6, 12, 100}[random.nextInt(4)];
        hazard = new double[] {1e-18, 1e-3, 0.3, 1, 3, 60}[random.nextInt(6)];
        double[] weights =
                random.doubles(levels).map(draw -> Math.pow(draw, 3) + 1e-4).toArray();
        double total = Arrays.stream(weights).sum();
        Link[][] links = new Link[random.nextInt(1, 8)][];
        int most = (int) Math.min(40, Math.pow(MOST_DESIGNS, 1.0 / links.length));
        for (int stage = 0; stage < links.length; stage++) {
            links[stage] = new Link[oneIn(10) ? 1 : most];
            Arrays.setAll(links[stage], unused -> link());
            links[stage] = stage > 0 && oneIn(5) ? links[stage - 1] : links[stage];
        }
        chain = new Chain(Arrays.stream(weights).map(weight -> weight / total).toArray(), links);
        Enumerable<int[]> all = chain.encoding().enumerable().orElseThrow();
        int[] genome = chain.encoding().create();
        all.first(genome);
        do {
            designs.add(chain.values(genome));
        } while (all.next(genome));
        goal = goal();
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private Link link() {
        double size = random.nextDouble();
        double[] uses = new double[Chain.METRIC_COUNT];
        for (int resource = Chain.COST; resource < uses.length; resource++) {
            double use = oneIn(20) ? 0 : 5 * size + 2 * random.nextDouble();
            uses[resource] = wholeUses ? Math.floor(use) / 10 : use;
        }
        double[] hazards = random.doubles(levels)
                .map(draw -> oneIn(25)
                        ? 0
                        : oneIn(hopelessOdds) ? Double.POSITIVE_INFINITY : hazard * draw * Math.exp(-4 * size))
                .toArray();
        if (risingLevels) {
            Arrays.sort(hazards);
        }
        return new Link(
                uses,
                Arrays.stream(hazards).map(value -> Math.exp(-value)).toArray(),
                Arrays.stream(hazards).map(value -> -Math.expm1(-value)).toArray());
    }

    /** Limits come from one design, so most are met exactly by it; some are out of reach. */
    private Goal goal() {
        double[] values = designs.get(random.nextInt(designs.size()));
        int objective = oneIn(3) ? Chain.COST : random.nextInt(Chain.COST + 2);
        String name = Chain.METRICS.get(objective).name();
        Goal drawn = objective == Chain.SUCCESS ? Goal.maximize(name) : Goal.minimize(name);
        for (int metric = 0; metric < Chain.METRIC_COUNT - 1; metric++) {
            if (metric == objective ? oneIn(8) : oneIn(2)) {
                double factor = oneIn(6) ? 0.6 : 1;
                String limited = Chain.METRICS.get(metric).name();
                drawn = metric == Chain.SUCCESS
                        ? drawn.atLeast(limited, values[metric] / factor)
                        : drawn.atMost(limited, values[metric] * factor);
            }
        }
        return drawn;
    }

    Ranking ranking() {
        return new Ranking(Chain.METRICS, goal);
    }

    List<double[]> feasibleDesigns() {
        Ranking ranking = ranking();
        return designs.stream().filter(values -> ranking.violation(values) == 0).toList();
    }
}
