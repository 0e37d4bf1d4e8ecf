package org.relopt.threestate.internal.evaluate;

import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.ThreeStateInstance.Subsystem;

/** The three transition rates of a unit. Mutable, so that the search loop can use one again and again. */
public final class Rates {
    public double degrade;
    public double fail;
    public double degradedFail;

    public void reset(Subsystem subsystem) {
        degrade = subsystem.degradeRate();
        fail = subsystem.failRate();
        degradedFail = subsystem.degradedFailRate();
    }

    /** Overwrites these rates with what an activity leaves of others, which may be these. */
    public void cut(Rates before, Activity activity) {
        degrade = before.degrade * (1 - activity.degradeCut());
        fail = before.fail * (1 - activity.failCut());
        degradedFail = before.degradedFail * (1 - activity.degradedFailCut());
    }

    public boolean isChangedBy(Activity activity) {
        return (degrade > 0 && activity.degradeCut() > 0)
                || (fail > 0 && activity.failCut() > 0)
                || (degradedFail > 0 && activity.degradedFailCut() > 0);
    }
}
