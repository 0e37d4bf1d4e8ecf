package org.relopt.optimizer.antcolony;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The pheromone, held as the designs that laid it: the best so far, and the best of each recent iteration. Following
 * one of them at random picks an option in proportion to its pheromone, with no table over all options.
 */
final class Trails {
    private final int[][] designs;
    private final double exploration;
    private int laid;
    private int next;

    Trails(int memory, int length, double exploration) {
        this.designs = new int[memory + 1][length];
        this.exploration = exploration;
    }

    void clear() {
        laid = 0;
        next = 0;
    }

    /** Lays a trail in place of the oldest, and renews the one of the best design. */
    void lay(int[] design, int[] best) {
        System.arraycopy(best, 0, designs[0], 0, best.length);
        System.arraycopy(design, 0, designs[1 + next], 0, design.length);
        laid = Math.max(laid, 2 + next);
        next = (next + 1) % (designs.length - 1);
    }

    /** The design to follow at one decision, or null to explore. */
    int @Nullable [] follow(RandomGenerator random) {
        return random.nextDouble() < exploration ? null : designs[random.nextInt(laid)];
    }
}
