package org.relopt.atn;

import static org.relopt.atn.AtnProblem.RELIABILITY;
import static org.relopt.atn.AtnProblem.UNRELIABILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relopt.api.TooLargeException;

/**
 * For networks too large for an {@link Outlook}. An element never does harm, so a design is at least as reliable as its
 * placed elements alone, and at most as reliable as with each unplaced element at all of its sites at once.
 */
final class EverywhereBounds implements Bounds {
    private final Fleet fleet;
    private final Propagator propagator;
    private final boolean fromAbove;
    private final boolean fromBelow;
    private final Emitter[] emitters;
    private final double[] values = new double[2];

    EverywhereBounds(Fleet fleet, Propagator propagator, boolean fromAbove, boolean fromBelow) {
        this.fleet = fleet;
        this.propagator = propagator;
        this.fromAbove = fromAbove;
        this.fromBelow = fromBelow;
        emitters = new Emitter
                [Arrays.stream(fleet.network.choices())
                        .mapToInt(sites -> sites.length)
                        .sum()];
    }

    @Override
    public boolean narrow(SiteCursor cursor, double[] low, double[] high) {
        int count = cursor.listPlaced(emitters);
        if (fromBelow && propagate(count)) {
            low[RELIABILITY] = Math.max(low[RELIABILITY], values[RELIABILITY]);
            high[UNRELIABILITY] = Math.min(high[UNRELIABILITY], values[UNRELIABILITY]);
        }
        if (fromAbove && propagate(addUnplaced(cursor, count))) {
            high[RELIABILITY] = Math.min(high[RELIABILITY], values[RELIABILITY]);
            low[UNRELIABILITY] = Math.max(low[UNRELIABILITY], values[UNRELIABILITY]);
        }
        return true;
    }

    /** Returns false if there are too many states, which leaves a bound unknown but says nothing of any design. */
    private boolean propagate(int count) {
        try {
            propagator.propagate(emitters, count, values);
            return true;
        } catch (TooLargeException tooLarge) {
            return false;
        }
    }

    private int addUnplaced(SiteCursor cursor, int placed) {
        int count = placed;
        for (int site = cursor.site() + (cursor.room() > 0 ? 0 : 1); site < fleet.room.length; site++) {
            List<Emitter> group = new ArrayList<>();
            for (int kind : fleet.kindsAt[site]) {
                for (int copy = Math.min(cursor.left(kind), fleet.room[site]); copy > 0; copy--) {
                    group.add(fleet.emitter(kind, site));
                }
            }
            // A sweep doubles its states with each element, so it gets one that stands for the group.
            boolean merge = propagator instanceof SenderSweep && group.size() > 1;
            for (Emitter emitter : merge ? List.of(outdoing(group, site)) : group) {
                emitters[count++] = emitter;
            }
        }
        return count;
    }

    /** An emitter with independent links that does at least as well as a whole group. */
    private static Emitter outdoing(List<Emitter> group, int site) {
        Map<Integer, Double> links = new TreeMap<>();
        double down = 1;
        double up = 0;
        for (Emitter emitter : group) {
            up += down * emitter.up();
            down *= emitter.down();
            for (int link = 0; link < emitter.targets().length; link++) {
                double chance = emitter.independent() ? emitter.chances()[link] : 1;
                links.merge(emitter.targets()[link], chance, (one, other) -> one + (1 - one) * other);
            }
        }
        return new Emitter(
                Emitter.DERIVED,
                site,
                down,
                up,
                true,
                new int[0],
                links.values().stream().mapToDouble(Double::doubleValue).toArray(),
                links.keySet().stream().mapToInt(Integer::intValue).toArray());
    }
}
