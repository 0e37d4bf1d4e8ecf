package org.relopt.rbd.internal.simulate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.unit.Unit;

/** Plays one subsystem from new, with no repair, until it fails. */
final class MissionHistory {
    private final Group group;
    private final int[] counts;

    /** When each unit at work fails. */
    private final double[] ends;

    MissionHistory(Group group, int[] genome) {
        this.group = group;
        counts = new int[group.units().size()];
        Arrays.setAll(counts, version -> group.count(version, genome));
        ends = new double[group.count(genome)];
    }

    /** When it fails: minus infinity if it never works, and infinity if it never fails. */
    double draw(RandomGenerator random) {
        if (ends.length < group.required()) {
            return Double.NEGATIVE_INFINITY;
        }
        int next = 0;
        for (int version = 0; version < counts.length; version++) {
            Unit unit = group.units().get(version);
            double beta = unit.commonShare(counts[version]);
            double shock = end(unit, beta, random);
            if (counts[version] > 0 && unit.standby().waits()) {
                return Math.min(shock, withSpares(unit, 1 - beta, random));
            }
            for (int left = counts[version]; left > 0; left--) {
                ends[next++] = Math.min(shock, end(unit, 1 - beta, random));
            }
        }
        Arrays.sort(ends);
        return ends[ends.length - group.required()];
    }

    private static double end(Unit unit, double share, RandomGenerator random) {
        if (unit.law() == Unit.Law.FIXED && share > 0 && random.nextDouble() < share * unit.fails()) {
            return Double.NEGATIVE_INFINITY;
        }
        return Draws.life(unit.life(), share, random);
    }

    private double withSpares(Unit unit, double share, RandomGenerator random) {
        Unit.Standby standby = unit.standby();
        int spares = random.nextDouble() < standby.switchReliability() ? ends.length - group.required() : 0;
        for (int place = 0; place < group.required(); place++) {
            ends[place] = Draws.life(unit.life(), share, random);
        }
        while (true) {
            int first = 0;
            for (int place = 1; place < group.required(); place++) {
                first = ends[place] < ends[first] ? place : first;
            }
            double now = ends[first];
            boolean started = false;
            for (; spares > 0 && !started; spares--) {
                boolean sound = Draws.life(unit.life(), share * standby.dormancy(), random) > now;
                started = sound && random.nextDouble() < standby.startProbability();
            }
            if (!started) {
                return now;
            }
            ends[first] = now + Draws.life(unit.life(), share, random);
        }
    }
}
