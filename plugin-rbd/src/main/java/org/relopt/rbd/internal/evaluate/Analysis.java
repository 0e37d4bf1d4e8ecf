package org.relopt.rbd.internal.evaluate;

import org.jspecify.annotations.Nullable;
import org.relopt.kit.internal.diagram.Logic;
import org.relopt.rbd.internal.redundancy.Instants;
import org.relopt.rbd.internal.system.Plant;

/** What exact evaluation needs of a plant, each piece built when it is first asked for. All threads share it. */
public final class Analysis {
    public final Plant plant;

    private @Nullable Logic logic;
    private @Nullable Instants longRun;
    private @Nullable LifeIntegral lifeIntegral;

    public Analysis(Plant plant) {
        this.plant = plant;
    }

    public synchronized Logic logic() {
        if (logic == null) {
            logic = Logic.of(plant.layout.system());
        }
        return logic;
    }

    /** The end of the mission. */
    public Instants mission() {
        return Instants.ofMission(plant.missionTime);
    }

    /** The instants of a long-run mean; a {@link org.relopt.api.TooLargeException} if they are too many. */
    public synchronized Instants longRun() {
        if (longRun == null) {
            longRun = TestCycle.of(plant);
        }
        return longRun;
    }

    public synchronized LifeIntegral lifeIntegral() {
        if (lifeIntegral == null) {
            lifeIntegral = new LifeIntegral(plant);
        }
        return lifeIntegral;
    }
}
