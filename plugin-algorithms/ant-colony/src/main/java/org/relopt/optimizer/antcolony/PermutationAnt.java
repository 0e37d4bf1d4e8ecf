package org.relopt.optimizer.antcolony;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.relopt.api.encoding.Permutation;

/** Fills the positions from a random one on. Where a trail's item is already placed, it explores instead. */
final class PermutationAnt implements Ant {
    private static final int OPEN = -1;

    private final Permutation order;
    private final int[] shuffled;
    private final boolean[] placed;

    PermutationAnt(Permutation order) {
        this.order = order;
        this.shuffled = order.create();
        this.placed = new boolean[order.length()];
    }

    @Override
    public int decisions() {
        return order.length();
    }

    @Override
    public void build(int[] genome, Trails trails, RandomGenerator random) {
        Arrays.fill(genome, OPEN);
        Arrays.fill(placed, false);
        int first = random.nextInt(genome.length);
        for (int step = 0; step < genome.length; step++) {
            int position = (first + step) % genome.length;
            int[] trail = trails.follow(random);
            if (trail != null && !placed[trail[position]]) {
                genome[position] = trail[position];
                placed[trail[position]] = true;
            }
        }
        order.randomize(shuffled, random);
        int position = 0;
        for (int item : shuffled) {
            if (!placed[item]) {
                while (genome[position] != OPEN) {
                    position++;
                }
                genome[position] = item;
            }
        }
    }
}
