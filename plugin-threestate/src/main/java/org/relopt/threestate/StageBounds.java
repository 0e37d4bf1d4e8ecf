package org.relopt.threestate;

/** Bounds a stage of which only the first genes are decided. For one thread. */
final class StageBounds {
    private final Survival survival = new Survival();
    private final Rates highest = new Rates();
    private final Rates lowest = new Rates();

    /** Overwrites a box with the ranges over all values of the stage's genes from {@code firstOpen} on. */
    void bound(Stage stage, int[] genome, int firstOpen, Box box) {
        int fewest = firstOpen > stage.offset ? genome[stage.offset] : 1;
        int most = firstOpen > stage.offset ? genome[stage.offset] : stage.maxUnits;
        box.leastCost = stage.bareCost(fewest);
        box.mostCost = stage.bareCost(most);
        highest.reset(stage.subsystem);
        lowest.reset(stage.subsystem);
        for (int activity = 0; activity < stage.activities.length; activity++) {
            boolean open = stage.offset + 1 + activity >= firstOpen;
            if (open || stage.isChosen(genome, activity)) {
                box.mostCost += stage.activityCost(activity, most);
                lowest.cut(lowest, stage.activities[activity]);
                if (!open) {
                    box.leastCost += stage.activityCost(activity, fewest);
                    highest.cut(highest, stage.activities[activity]);
                }
            }
        }
        survival.solveExtreme(stage, most, lowest, highest.degrade);
        box.leastHazard = survival.hazard();
        if (firstOpen < stage.end()) {
            survival.solveExtreme(stage, fewest, highest, lowest.degrade);
        }
        box.mostHazard = survival.hazard();
    }
}
