package org.relopt.threestate;

import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.ThreeStateInstance.Subsystem;

/** The three transition rates of a unit. Mutable, so that the search loop can use one again and again. */
final class Rates {
    double degrade;
    double fail;
    double degradedFail;

    void reset(Subsystem subsystem) {
        degrade = subsystem.degradeRate();
        fail = subsystem.failRate();
        degradedFail = subsystem.degradedFailRate();
    }

    void cut(Activity activity) {
        degrade *= 1 - activity.degradeCut();
        fail *= 1 - activity.failCut();
        degradedFail *= 1 - activity.degradedFailCut();
    }
}
