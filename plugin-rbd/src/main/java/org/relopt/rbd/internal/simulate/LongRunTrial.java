package org.relopt.rbd.internal.simulate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.relopt.kit.internal.diagram.Inspector;
import org.relopt.rbd.internal.system.Plant;
import org.relopt.rbd.internal.unit.Unit;

/** Watches the system through a window of time that opens at a random point of the long run. */
final class LongRunTrial {
    /** A change is one long: its time in ticks of the window, then its group. Sorting them merges the histories. */
    private static final int GROUP_BITS = 22;

    private static final long TICKS = 1L << 40;

    /** The window opens within so many of the longest test intervals. */
    private static final double TEST_ROUNDS = 1 << 22;

    private final Inspector inspector;
    private final RepairHistory[] histories;
    private final boolean[] working;
    private final double window;
    private final double latestOpening;
    private long[] changes = new long[64];
    private int size;

    /** The share of the last window in which the system was down. */
    double downShare;

    /** How often it went down in the last window. */
    int failures;

    LongRunTrial(Plant plant, int[] genome, double window) {
        this.window = window;
        inspector = new Inspector(plant.layout.system());
        histories = plant.groups.stream()
                .map(group -> new RepairHistory(group, genome, window))
                .toArray(RepairHistory[]::new);
        working = new boolean[histories.length];
        latestOpening = TEST_ROUNDS
                * plant.units().stream().mapToDouble(Unit::testInterval).max().orElse(0);
    }

    void draw(RandomGenerator random) {
        double opening = latestOpening * random.nextDouble();
        size = 0;
        for (int group = 0; group < histories.length; group++) {
            histories[group].start(opening, random);
            working[group] = histories[group].works();
            record(group, random);
        }
        Arrays.sort(changes, 0, size);
        boolean up = inspector.test(working);
        long down = up ? 0 : TICKS;
        failures = 0;
        for (int index = 0; index < size; index++) {
            int group = (int) (changes[index] & ((1 << GROUP_BITS) - 1));
            working[group] = !working[group];
            if (up != inspector.test(working)) {
                up = !up;
                long rest = TICKS - (changes[index] >> GROUP_BITS);
                down += up ? -rest : rest;
                failures += up ? 0 : 1;
            }
        }
        downShare = (double) down / TICKS;
    }

    private void record(int group, RandomGenerator random) {
        RepairHistory history = histories[group];
        boolean up = working[group];
        for (double now = history.nextTime(); now < window; now = history.nextTime()) {
            history.step(random);
            if (up != history.works()) {
                up = !up;
                if (size == changes.length) {
                    changes = Arrays.copyOf(changes, 2 * size);
                }
                changes[size++] = ((long) (now / window * TICKS) << GROUP_BITS) | group;
            }
        }
    }
}
