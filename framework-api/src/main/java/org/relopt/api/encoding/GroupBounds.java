package org.relopt.api.encoding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A group of counts as it was declared, before its counts are known. */
record GroupBounds(int start, int minTotal, int maxTotal, boolean mixing) {
    /**
     * The group of these counts, unless there are none.
     *
     * @throws IllegalArgumentException if no values are valid
     */
    Optional<Segment> around(List<Gene> genes) {
        int[] min = genes.stream().mapToInt(Gene::min).toArray();
        int[] max = genes.stream().mapToInt(Gene::max).toArray();
        double[] size = genes.stream().mapToDouble(Gene::size).toArray();
        if (!mixing && IntStream.of(min).anyMatch(least -> least < 0)) {
            throw new IllegalArgumentException(
                    "The group at position " + start + " forbids mixing, so its counts cannot be negative");
        }
        long forced = IntStream.of(min).filter(least -> least > 0).count();
        CountGroup group;
        if (mixing) {
            group = new MixedGroup(start, min, max, size, minTotal, maxTotal);
        } else if (forced > 0) {
            int[] onlyForced = IntStream.range(0, min.length)
                    .map(version -> min[version] > 0 ? max[version] : 0)
                    .toArray();
            group = new MixedGroup(start, min, onlyForced, size, minTotal, maxTotal);
        } else {
            int most = Math.min(maxTotal, IntStream.of(max).max().orElse(0));
            group = new SingleVersionGroup(start, max, size, minTotal, most);
        }
        int[] genome = new int[group.end];
        group.first(genome);
        if (!group.holds(genome) || (!mixing && forced > 1)) {
            throw new IllegalArgumentException("The counts of the group at position " + start + " cannot total "
                    + minTotal + " to " + maxTotal + (mixing ? "" : " without mixing"));
        }
        return genes.isEmpty() ? Optional.empty() : Optional.of(group);
    }
}
