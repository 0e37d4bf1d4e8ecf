package org.relopt.rbd.internal.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relopt.api.Simulator;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Plant;
import org.relopt.rbd.internal.unit.Unit;

/** A sample is a mission with no repair and a window on the long run, as far as the instance has each. It needs no diagram. */
public final class RbdSimulator implements Simulator<int[]> {
    /** The window holds about so many failures of units, in the largest design. */
    private static final double FAILURES_IN_WINDOW = 8;

    /** Outcomes must be bounded. A life passes its bound about once in e^30 samples, and a count no more often. */
    private static final double HAZARD_OF_BOUND = 30;

    private static final double MOST_FAILURES = 50;

    private final Plant plant;
    private final double window;
    private final double longestLife;
    private final List<Figure> figures = new ArrayList<>();
    private final List<Observed> observed = new ArrayList<>();

    public RbdSimulator(Plant plant) {
        this.plant = plant;
        double rate = plant.groups.stream()
                .mapToDouble(group -> group.most()
                        * group.units().stream().mapToDouble(Unit::rate).max().orElse(0))
                .sum();
        window = rate > 1e-200 ? FAILURES_IN_WINDOW / rate : Figure.YEAR;
        longestLife = plant.figures.has(Figure.MTTF) && plant.layout.system().isMonotone()
                ? MissionTrial.life(
                        plant,
                        plant.groups.stream()
                                .mapToDouble(RbdSimulator::longestLife)
                                .toArray())
                : 0;
        observe(Figure.UNRELIABILITY, 1, true);
        observe(Figure.MTTF, longestLife, false);
        observe(Figure.UNAVAILABILITY, 1, plant.isTimeless());
        observe(Figure.DOWNTIME, Figure.YEAR, plant.isTimeless());
        // A unit whose hazard falls with age fails in bursts, the longer the fewer of its lives reach their mean.
        double bursts = plant.units().stream()
                .filter(unit -> unit.rate() > 0)
                .mapToDouble(unit ->
                        StrictMath.exp(2 * (unit.life().hazard(1, unit.life().mean()) - 1)))
                .reduce(1, Math::max);
        observe(Figure.FAILURES_PER_YEAR, bursts * MOST_FAILURES * Figure.YEAR / window, false);
    }

    private static double longestLife(Group group) {
        return IntStream.range(0, group.units().size())
                .mapToDouble(version -> group.units().get(version).horizon(group.most(version), HAZARD_OF_BOUND))
                .max()
                .orElseThrow();
    }

    private void observe(Figure figure, double most, boolean allOrNothing) {
        if (plant.figures.has(figure) && most > 0 && Double.isFinite(most)) {
            figures.add(figure);
            observed.add(new Observed(figure.metric.name(), most, allOrNothing));
        }
    }

    @Override
    public List<Observed> observed() {
        return List.copyOf(observed);
    }

    @Override
    public Trial newTrial(int[] genome) {
        MissionTrial mission = new MissionTrial(plant, genome);
        LongRunTrial longRun = new LongRunTrial(plant, genome, window);
        boolean hasMission = plant.figures.has(Figure.RELIABILITY);
        // With fixed probabilities, one draw serves both views.
        boolean hasLongRun = plant.figures.has(Figure.AVAILABILITY) && !plant.isTimeless();
        return (random, outcomes) -> {
            double down = 0;
            if (hasMission) {
                mission.draw(random);
                down = mission.worksAt(plant.missionTime) ? 0 : 1;
            }
            double failed = down;
            if (hasLongRun) {
                longRun.draw(random);
                down = longRun.downShare;
            }
            for (int index = 0; index < figures.size(); index++) {
                double outcome = switch (figures.get(index)) {
                    case UNRELIABILITY -> failed;
                    case MTTF -> mission.life();
                    case DOWNTIME -> Figure.YEAR * down;
                    case FAILURES_PER_YEAR -> Figure.YEAR * longRun.failures / window;
                    default -> down;
                };
                outcomes[index] = Math.min(outcome, observed.get(index).most());
            }
        };
    }
}
