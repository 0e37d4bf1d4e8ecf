package org.relopt.rbd.internal.redundancy;

import java.util.stream.IntStream;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.unit.Unit;
import org.relopt.rbd.internal.unit.Unit.Law;

/** The odds of one subsystem at some instants, for any units bought. For one thread; it allocates nothing once made. */
public final class SubsystemOdds {
    private final Group group;
    private final Instants instants;
    private final Unit[] units;
    private final int[] installed;
    private final boolean varies;

    /** By version: on a mission the cumulative hazard at each instant, and in the long run the failure rate alone. */
    private final double[][] exposure;

    private final ActiveUnits active;
    private final StandbyMission standby;
    private final Odds own = new Odds();
    private final Odds common = new Odds();
    private final Odds result = new Odds();
    private boolean commonCausesStrike = true;

    public SubsystemOdds(Group group, Instants instants) {
        this.group = group;
        this.instants = instants;
        units = group.units().toArray(Unit[]::new);
        installed = new int[units.length];
        exposure = new double[units.length][];
        boolean timed = false;
        for (int version = 0; version < units.length; version++) {
            Unit unit = units[version];
            installed[version] = group.subsystem().versions().get(version).installed();
            timed |= instants.mission() ? unit.law() != Law.FIXED : unit.law() == Law.TESTED;
            exposure[version] = instants.mission() ? instants.times().clone() : new double[] {unit.rate()};
            for (int instant = 0; instants.mission() && instant < instants.size(); instant++) {
                exposure[version][instant] = unit.life().hazard(1, instants.times()[instant]);
            }
        }
        varies = timed;
        int most = IntStream.range(0, units.length).map(group::most).max().orElseThrow();
        active = new ActiveUnits(group.required(), most);
        standby = new StandbyMission(most);
    }

    /** From here on no common cause strikes, though the units still keep only their own share of the failures. */
    public SubsystemOdds withoutCommonCauses() {
        commonCausesStrike = false;
        return this;
    }

    /** Whether the odds can differ from one instant to another. */
    public boolean varies() {
        return varies;
    }

    /**
     * The odds at an instant, in an object that the next call writes over.
     *
     * @param bought the units bought of each version, starting at {@code from}
     */
    public Odds at(int instant, int[] bought, int from) {
        active.clear();
        for (int version = 0; version < units.length; version++) {
            int count = installed[version] + bought[from + version];
            if (count == 0) {
                continue;
            }
            Unit unit = units[version];
            double beta = unit.commonShare(count);
            writeShare(version, instant, commonCausesStrike ? beta : 0, common);
            boolean queues = !instants.mission() && group.crews() < count;
            if (count >= group.required() && (unit.standby().waits() || queues)) {
                writeChain(version, instant, count, 1 - beta);
                result.inSeries(common);
                return result;
            }
            writeShare(version, instant, 1 - beta, own);
            active.add(count, own, common);
        }
        active.write(result);
        return result;
    }

    /** The odds of one unit of a version on its own, in an object that the next call writes over. */
    public Odds ofOneUnit(int version, int instant) {
        writeShare(version, instant, 1, result);
        return result;
    }

    private void writeChain(int version, int instant, int count, double share) {
        Unit unit = units[version];
        if (instants.mission()) {
            double hazard = share == 0 ? 0 : share * exposure[version][instant];
            standby.write(unit, hazard, instants.times()[instant], count, group.required(), result);
        } else {
            RepairChain.write(unit, share * exposure[version][0], count, group.required(), group.crews(), result);
        }
    }

    /** The odds of something that has a share of a unit's failures. */
    private void writeShare(int version, int instant, double share, Odds odds) {
        Unit unit = units[version];
        if (share == 0) {
            odds.set(1, 0, 0);
        } else if (unit.law() == Law.FIXED) {
            odds.set(unit.works() + (1 - share) * unit.fails(), share * unit.fails(), 0);
        } else if (instants.mission()) {
            writeHazard(share * exposure[version][instant], odds);
        } else if (unit.law() == Law.TESTED) {
            double hidden = (1 - unit.coverage()) * (instants.times()[instant] % unit.testInterval());
            writeHazard(share * exposure[version][0] * (hidden + unit.mttr()), odds);
        } else {
            double rate = share * exposure[version][0];
            double cycle = 1 + rate * unit.mttr();
            odds.set(1 / cycle, rate * unit.mttr() / cycle, rate / cycle);
        }
    }

    private static void writeHazard(double hazard, Odds odds) {
        double down = -StrictMath.expm1(-hazard);
        odds.set(down < 0.5 ? 1 - down : StrictMath.exp(-hazard), down, 0);
    }
}
