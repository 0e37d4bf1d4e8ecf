package org.relopt.api.encoding;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Enumerable;

/** The segments of an integer vector with the rule across them, and the listing of its valid vectors. */
final class Layout implements Enumerable<int[]> {
    final Segment[] segments;
    private final Segment[] byPosition;
    private final int[] freePositions;
    private final IntegerVector.@Nullable Rule rule;

    Layout(List<Segment> segments, IntegerVector.@Nullable Rule rule) {
        this.segments = segments.toArray(Segment[]::new);
        this.rule = rule;
        this.byPosition = segments.stream()
                .flatMap(segment -> IntStream.range(segment.start, segment.end).mapToObj(position -> segment))
                .toArray(Segment[]::new);
        this.freePositions = segments.stream()
                .filter(segment -> !segment.isFixed())
                .flatMapToInt(segment -> IntStream.range(segment.start, segment.end))
                .toArray();
    }

    int length() {
        return byPosition.length;
    }

    Segment at(int position) {
        return byPosition[position];
    }

    /** How many positions lie in segments that can change. */
    int freeCount() {
        return freePositions.length;
    }

    int freePosition(int index) {
        return freePositions[index];
    }

    /** A segment that can change, with a probability in proportion to its length. There must be one. */
    Segment anyFree(RandomGenerator random) {
        return at(freePositions[random.nextInt(freePositions.length)]);
    }

    boolean keepsRule(int[] genome) {
        return rule == null || rule.holds(genome);
    }

    /** Asks the rule about the leading segments whose ranges are single values. */
    boolean mayKeepRule(int[] low, int[] high) {
        if (rule == null) {
            return true;
        }
        int open = Arrays.mismatch(low, high);
        return open < 0 ? rule.holds(low) : at(open).start == 0 || rule.canComplete(low, at(open).start);
    }

    void restoreRule(int[] genome, RandomGenerator random) {
        if (rule != null && !rule.holds(genome)) {
            rule.repair(genome, random);
        }
    }

    /** Writes the first setting of each segment, whatever the rule says. */
    void reset(int[] genome) {
        for (Segment segment : segments) {
            segment.first(genome);
        }
    }

    @Override
    public double count() {
        return Arrays.stream(segments).mapToDouble(Segment::count).reduce(1, (product, count) -> product * count);
    }

    @Override
    public void first(int[] genome) {
        advance(genome, 0, true);
    }

    @Override
    public boolean next(int[] genome) {
        return advance(genome, segments.length - 1, false);
    }

    /** Backtracks from a segment, which starts afresh or takes its next setting, to the next valid vector. */
    private boolean advance(int[] genome, int from, boolean afresh) {
        int index = from;
        boolean entering = afresh;
        while (index >= 0 && index < segments.length) {
            Segment segment = segments[index];
            if (entering) {
                segment.first(genome);
            } else if (!segment.next(genome)) {
                index--;
                continue;
            }
            entering = index == segments.length - 1
                    ? keepsRule(genome)
                    : rule == null || rule.canComplete(genome, segment.end);
            if (entering) {
                index++;
            }
        }
        return index >= 0;
    }
}
