package org.relopt.rbd.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relopt.api.Structure;
import org.relopt.api.TooLargeException;
import org.relopt.api.structure.Block;
import org.relopt.kit.internal.catalog.MixLister;
import org.relopt.kit.internal.catalog.SearchSpace;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.diagram.Inspector;
import org.relopt.rbd.internal.evaluate.Analysis;
import org.relopt.rbd.internal.redundancy.Instants;
import org.relopt.rbd.internal.redundancy.Odds;
import org.relopt.rbd.internal.redundancy.SubsystemOdds;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Plant;

/**
 * A monotone system as groups with options. The levels are the end of the mission, the instants of the long run and those
 * of MTTF. A mix is left out only where a unit in it can be exchanged for a better one: with common causes, crews or
 * discounts, one more unit may be worse, or cheaper.
 */
public final class RbdStructure implements Structure<int[]> {
    /** Past so many instants a metric is left undeclared: an optimizer would hold them all for every option. */
    private static final int MOST_LEVELS = 50_000;

    private static final int MOST_LIFE_LEVELS = 4_000;

    private final Plant plant;
    private final SearchSpace space;
    private final List<View> views = new ArrayList<>();
    private int levels;

    /** A run of levels, and the figures that it gives. */
    private record View(Instants instants, int firstLevel, List<Figure> figures) {}

    public RbdStructure(Analysis analysis, SearchSpace space) {
        plant = analysis.plant;
        this.space = space;
        if (plant.figures.has(Figure.RELIABILITY)) {
            add(analysis.mission(), Figure.UNRELIABILITY, Figure.RELIABILITY);
        }
        if (plant.isTimeless()) {
            views.set(0, new View(analysis.mission(), 0, List.of(Figure.values())));
        } else if (plant.figures.has(Figure.AVAILABILITY) && hasFewLevels(analysis)) {
            add(analysis.longRun(), Figure.UNAVAILABILITY, Figure.AVAILABILITY, Figure.DOWNTIME);
        }
        if (plant.figures.has(Figure.MTTF)
                && isMortal()
                && analysis.lifeIntegral().size() <= MOST_LIFE_LEVELS) {
            add(analysis.lifeIntegral().whole(), Figure.MTTF);
        }
    }

    /** Whether it gives any metric. */
    public boolean hasLevels() {
        return levels > 0;
    }

    private static boolean hasFewLevels(Analysis analysis) {
        try {
            return analysis.longRun().size() <= MOST_LEVELS;
        } catch (TooLargeException tooMany) {
            // The evaluator reports it, if the goal needs the long run at all.
            return false;
        }
    }

    /** Whether every design fails in the end, so that MTTF is a finite sum. */
    private boolean isMortal() {
        boolean[] lasting = new boolean[groups()];
        for (Group group : plant.groups) {
            lasting[group.subsystem().index()] = group.units().stream()
                    .anyMatch(unit -> Double.isInfinite(unit.life().mean()));
        }
        return !new Inspector(system()).test(lasting);
    }

    private void add(Instants instants, Figure... figures) {
        views.add(new View(instants, levels, List.of(figures)));
        levels += instants.size();
    }

    @Override
    public Block system() {
        return plant.layout.system();
    }

    @Override
    public int groups() {
        return plant.groups.size();
    }

    @Override
    public Map<String, double[]> levelWeights() {
        Map<String, double[]> weights = new LinkedHashMap<>();
        for (View view : views) {
            for (Figure figure : view.figures) {
                if (plant.figures.has(figure) && figure != Figure.RELIABILITY && figure != Figure.AVAILABILITY) {
                    double[] own = new double[levels];
                    for (int instant = 0; instant < view.instants.size(); instant++) {
                        own[view.firstLevel + instant] =
                                view.instants.weights()[instant] * (figure == Figure.DOWNTIME ? Figure.YEAR : 1);
                    }
                    weights.put(figure.metric.name(), own);
                }
            }
        }
        return weights;
    }

    @Override
    public void list(int index, Menu menu) {
        Group group = plant.groups.get(index);
        List<View> counted = views.stream()
                .filter(view -> view.figures.stream()
                        .anyMatch(figure -> plant.figures.has(figure) && menu.counts(plant.figures.indexOf(figure))))
                .toList();
        int[] resources = plant.catalog.resources().filter(menu::counts).toArray();
        MixLister.list(space, group.subsystem(), resources, menu::wants, new Options(group, counted, menu));
    }

    /** Gives each mix of one subsystem its odds at the levels that count. */
    private final class Options implements MixLister.Visitor {
        private final Group group;
        private final List<View> counted;
        private final Menu menu;
        private final List<SubsystemOdds> odds;
        private final double[] success = new double[levels];
        private final double[] failure = new double[levels];

        Options(Group group, List<View> counted, Menu menu) {
            this.group = group;
            this.counted = counted;
            this.menu = menu;
            odds = counted.stream()
                    .map(view -> new SubsystemOdds(group, view.instants))
                    .toList();
            Arrays.fill(success, 1);
        }

        @Override
        public void add(int depth, int[] units, double[] uses) {
            for (int index = 0; index < counted.size(); index++) {
                View view = counted.get(index);
                Odds found = odds.get(index).at(0, units, 0);
                for (int instant = 0; instant < view.instants.size(); instant++) {
                    if (instant > 0 && odds.get(index).varies()) {
                        found = odds.get(index).at(instant, units, 0);
                    }
                    success[view.firstLevel + instant] = found.up;
                    failure[view.firstLevel + instant] = found.down;
                }
            }
            menu.add(units, uses, success, failure);
        }

        /** The lister asks this only of versions that mix, and so have neither standby nor crews. */
        @Override
        public boolean isNoWorse(Version first, Version second) {
            if (menu.wantsDominated() || hasCommonCause(first) || hasCommonCause(second)) {
                return false;
            }
            double[] better = oddsOfFailure(first);
            double[] worse = oddsOfFailure(second);
            return IntStream.range(0, better.length).allMatch(level -> better[level] <= worse[level]);
        }

        @Override
        public double strength(Version version) {
            return -Arrays.stream(oddsOfFailure(version)).map(Math::atan).sum();
        }

        private boolean hasCommonCause(Version version) {
            return group.units()
                            .get(version.position - group.subsystem().from())
                            .commonCause()
                    > 0;
        }

        /** Failure over success, which is accurate near 0 and near 1, at each level that counts. */
        private double[] oddsOfFailure(Version version) {
            DoubleStream.Builder all = DoubleStream.builder();
            for (int index = 0; index < counted.size(); index++) {
                for (int instant = 0; instant < counted.get(index).instants.size(); instant++) {
                    Odds unit = odds.get(index)
                            .ofOneUnit(version.position - group.subsystem().from(), instant);
                    all.add(unit.down / unit.up);
                }
            }
            return all.build().toArray();
        }
    }

    @Override
    public void write(int group, int[] choice, int[] genome) {
        System.arraycopy(choice, 0, genome, plant.groups.get(group).subsystem().from(), choice.length);
    }
}
