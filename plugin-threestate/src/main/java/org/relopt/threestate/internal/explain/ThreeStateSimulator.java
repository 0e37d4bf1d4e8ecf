package org.relopt.threestate.internal.explain;

import java.util.List;
import java.util.random.RandomGenerator;
import org.relopt.api.Simulator;
import org.relopt.threestate.internal.evaluate.Rates;
import org.relopt.threestate.internal.evaluate.Stage;

/** Draws the times at which each unit degrades and fails, and counts the points left at the end of the mission. */
public final class ThreeStateSimulator implements Simulator<int[]> {
    private final List<Stage> stages;

    public ThreeStateSimulator(List<Stage> stages) {
        this.stages = stages;
    }

    @Override
    public List<Observed> observed() {
        return List.of(Observed.event("unreliability"));
    }

    @Override
    public Trial newTrial(int[] genome) {
        int[] units = stages.stream().mapToInt(stage -> genome[stage.offset]).toArray();
        Rates[] rates =
                stages.stream().map(stage -> stage.rates(genome, new Rates())).toArray(Rates[]::new);
        return (random, outcomes) -> {
            boolean works = true;
            for (int index = 0; works && index < units.length; index++) {
                Stage stage = stages.get(index);
                int missing = stage.subsystem.requiredPoints();
                for (int unit = 0; unit < units[index] && missing > 0; unit++) {
                    missing -= points(rates[index], stage.missionTime, random);
                }
                works = missing <= 0;
            }
            outcomes[0] = works ? 0 : 1;
        };
    }

    private static int points(Rates rates, double missionTime, RandomGenerator random) {
        double degrades = wait(rates.degrade, random);
        double fails = wait(rates.fail, random);
        if (Math.min(degrades, fails) >= missionTime) {
            return 2;
        }
        return degrades < fails && degrades + wait(rates.degradedFail, random) >= missionTime ? 1 : 0;
    }

    private static double wait(double rate, RandomGenerator random) {
        return rate == 0 ? Double.POSITIVE_INFINITY : random.nextExponential() / rate;
    }
}
