package org.relopt.atn;

import java.util.Arrays;
import org.relopt.api.Branching;

/**
 * Fills the sites in topological order. A step either adds an element to the current site or goes on to the next. The
 * kinds at a site are added in rising order, and the elements of a kind in theirs, so no design appears twice.
 */
final class SiteCursor implements Branching.Cursor<int[]> {
    private static final int ADVANCE = -1;

    private final Fleet fleet;
    private final Bounds bounds;
    private final boolean skipsDarkSites;
    private final int[] design;
    private final int[] left;
    private final int[] room;

    /** The steps from the root: an index into the site's kinds, or {@link #ADVANCE}. */
    private final int[] path;

    private final int[] steps;
    private int depth;
    private int site;
    private int unplaced;

    /**
     * A cursor at the root.
     *
     * @param skipsDarkSites whether an element that could get no signal may as well stand at a later site
     */
    SiteCursor(Fleet fleet, Bounds bounds, boolean skipsDarkSites) {
        this.fleet = fleet;
        this.bounds = bounds;
        this.skipsDarkSites = skipsDarkSites;
        design = Arrays.stream(fleet.network.choices())
                .mapToInt(sites -> sites[0])
                .toArray();
        left = Arrays.stream(fleet.kinds).mapToInt(elements -> elements.length).toArray();
        room = fleet.room.clone();
        path = new int[fleet.movable + room.length];
        steps = new int[left.length + 1];
        unplaced = fleet.movable;
    }

    int depth() {
        return depth;
    }

    int site() {
        return site;
    }

    /** How many more elements the current site can take. */
    int room() {
        return room[site];
    }

    /** How many elements of a kind are unplaced. */
    int left(int kind) {
        return left[kind];
    }

    /** Writes the emitters of the fixed and the placed elements, and returns their number. */
    int listPlaced(Emitter[] emitters) {
        int count = 0;
        for (Emitter[] fixed : fleet.fixedAt) {
            System.arraycopy(fixed, 0, emitters, count, fixed.length);
            count += fixed.length;
        }
        for (int kind = 0; kind < left.length; kind++) {
            for (int member = 0; member < fleet.kinds[kind].length - left[kind]; member++) {
                emitters[count++] = fleet.emitter(kind, design[fleet.kinds[kind][member]]);
            }
        }
        return count;
    }

    @Override
    public boolean isComplete() {
        return unplaced == 0;
    }

    @Override
    public void write(int[] genome) {
        System.arraycopy(design, 0, genome, 0, design.length);
    }

    @Override
    public int children() {
        int[] kinds = fleet.kindsAt[site];
        boolean dark = skipsDarkSites && bounds.isDark(this);
        int count = 0;
        for (int index = depth == 0 ? 0 : Math.max(0, path[depth - 1]); index < kinds.length; index++) {
            int kind = kinds[index];
            if (left[kind] == 0) {
                continue;
            }
            boolean lastChance = fleet.lastSite(kind) == site;
            if (room[site] > 0 && (lastChance || !dark)) {
                steps[count++] = index;
            }
            if (lastChance) {
                return count;
            }
        }
        steps[count++] = ADVANCE;
        return count;
    }

    @Override
    public void enter(int child) {
        children();
        int step = steps[child];
        path[depth++] = step;
        if (step == ADVANCE) {
            site++;
            bounds.advanced(this);
            return;
        }
        int kind = fleet.kindsAt[site][step];
        design[fleet.kinds[kind][fleet.kinds[kind].length - left[kind]]] = site;
        left[kind]--;
        room[site]--;
        unplaced--;
        bounds.placed(this, kind);
    }

    @Override
    public void leave() {
        int step = path[--depth];
        if (step == ADVANCE) {
            site--;
            return;
        }
        left[fleet.kindsAt[site][step]]++;
        room[site]++;
        unplaced++;
    }

    @Override
    public boolean narrow(double[] low, double[] high) {
        for (int metric = 0; metric < low.length; metric++) {
            low[metric] = Math.max(low[metric], 0);
            high[metric] = Math.min(high[metric], 1);
        }
        return bounds.narrow(this, low, high);
    }
}
